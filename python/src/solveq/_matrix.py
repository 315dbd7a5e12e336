"""A linear or quadratic program in arrays, sent as a binary .nl file, which knows variables by position."""

import itertools
import math
import struct
import sys
from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from solveq._errors import Unsupported
from solveq._run import Answer, Run

_TIMES, _OR, _AND, _AT_MOST, _EQUAL, _AT_LEAST, _SUM, _IMPLIES = 2, 20, 21, 23, 24, 28, 54, 72
_segment = struct.Struct("=cii").pack
_item = struct.Struct("=ci").pack
_real = struct.Struct("=cd").pack


class Indicator(NamedTuple):
    """`lower <= terms <= upper` whenever the binary column has the value `when`."""

    name: str
    column: int
    when: int
    terms: list[tuple[int, float]]
    lower: float
    upper: float


@dataclass
class Matrix:
    """Row r has the terms from starts[r] up to starts[r + 1]. An absent limit is infinite."""

    names: list[str]
    lower: list[float]
    upper: list[float]
    integer: list[bool]
    row_names: list[str]
    row_lower: list[float]
    row_upper: list[float]
    starts: list[int]
    columns: list[int]
    coefficients: list[float]
    costs: dict[int, float]
    maximize: bool = False
    constant: float = 0
    objective_name: str = "objective"
    products: list[tuple[int, int, float]] = field(default_factory=list)
    start: dict[int, float] = field(default_factory=dict)
    semi_continuous: list[int] = field(default_factory=list)
    indicators: list[Indicator] = field(default_factory=list)
    # Each with its type, and its members in their order.
    ordered_sets: list[tuple[int, list[int]]] = field(default_factory=list)

    def solve(self, run: Run) -> Answer:
        """The matrix is used up."""
        columns, rows = len(self.names), len(self.row_names)
        self._check_numbers()
        self._separate_sets()
        file = _NlFile(self)
        logical = [each.name for each in self.indicators] + [
            f"semi_continuous[{self.names[c]}]" for c in self.semi_continuous
        ]
        answer = run.solve_nl(
            b"".join(file.parts()),
            (self.names[c] for c in file.order),
            [*self.row_names, *logical, self.objective_name],
            rows,
        )

        def in_own_order(found: list[float] | None) -> list[float] | None:
            return None if found is None else [found[place] for place in file.places[:columns]]

        return replace(
            answer, values=in_own_order(answer.values), reduced_costs=in_own_order(answer.reduced_costs)
        )

    def _check_numbers(self) -> None:
        """The service could only name a byte of the file."""
        for names, *limits in (
            (self.names, self.lower, self.upper),
            (self.row_names, self.row_lower, self.row_upper),
        ):
            for name, lower, upper in zip(names, *limits, strict=True):
                if not (lower < 1e20 and upper > -1e20):
                    raise Unsupported(
                        f"{name} must lie from {lower} to {upper}, which no solver can take. Check its data."
                    )
        if not all(map(math.isfinite, self.coefficients)):
            term = next(k for k, value in enumerate(self.coefficients) if not math.isfinite(value))
            row = sum(start <= term for start in self.starts) - 1
            raise Unsupported(
                f"{self.row_names[row]} has the coefficient {self.coefficients[term]} "
                f"for {self.names[self.columns[term]]}. Check its data."
            )

    def _separate_sets(self) -> None:
        """In .nl a variable is in one set at most, so a further set gets a copy of it."""
        taken: set[int] = set()
        for number, (_, members) in enumerate(self.ordered_sets, 1):
            for position, column in enumerate(members):
                if column in taken:
                    members[position] = len(self.names)
                    self.names.append(f"in_set_{number}[{self.names[column]}]")
                    self.lower.append(min(0, self.lower[column]))
                    self.upper.append(max(0, self.upper[column]))
                    self.integer.append(self.integer[column])
                    self.row_names.append(self.names[-1])
                    self.row_lower.append(0)
                    self.row_upper.append(0)
                    self.columns += [column, members[position]]
                    self.coefficients += [1, -1]
                    self.starts.append(len(self.columns))
                taken.add(column)


class _NlFile:
    """The format wants the integer variables last."""

    def __init__(self, matrix: Matrix) -> None:
        self._matrix = matrix
        self.order = sorted(range(len(matrix.names)), key=matrix.integer.__getitem__)
        self.places = sorted(range(len(self.order)), key=self.order.__getitem__)

    def parts(self) -> Iterator[bytes]:
        matrix = self._matrix
        rows = len(matrix.row_names)
        costs = (
            dict.fromkeys((column for product in matrix.products for column in product[:2]), 0.0)
            | matrix.costs
        )
        yield self._header(len(costs))
        yield from self._suffixes()
        zero = _real(b"n", 0)
        yield from (_item(b"C", row) + zero for row in range(rows))
        yield from (_item(b"L", number) + claim for number, claim in enumerate(self._claims()))
        yield _segment(b"O", 0, matrix.maximize)
        yield _sum(
            [
                _real(b"n", matrix.constant),
                *(self._product(value, one, other) for one, other, value in matrix.products),
            ]
        )
        yield _item(b"x", len(matrix.start)) + self._pairs(matrix.start, matrix.start.values())
        yield b"r" + b"".join(map(_limits, matrix.row_lower, matrix.row_upper))
        semi = set(matrix.semi_continuous)
        yield b"b" + b"".join(
            _limits(min(0, matrix.lower[c]), max(0, matrix.upper[c]))
            if c in semi
            else _limits(matrix.lower[c], matrix.upper[c])
            for c in self.order
        )
        uses = Counter(matrix.columns)
        yield (
            _item(b"k", len(self.order[:-1]))
            + array("i", itertools.accumulate(uses[c] for c in self.order[:-1])).tobytes()
        )
        terms = self._pairs(matrix.columns, matrix.coefficients)
        for row, (start, end) in enumerate(itertools.pairwise(matrix.starts)):
            if end > start:
                yield _segment(b"J", row, end - start) + terms[12 * start : 12 * end]
        if costs:
            yield _segment(b"G", 0, len(costs)) + self._pairs(costs, costs.values())

    def _header(self, costs: int) -> bytes:
        matrix = self._matrix
        size, integers, curved = len(self.order), sum(matrix.integer), int(bool(matrix.products))
        equations = sum(map(float.__eq__, map(float, matrix.row_lower), map(float, matrix.row_upper)))
        return (
            f"b3 1 1 0\n {size} {len(matrix.row_names)} 1 0 {equations} "
            f"{len(matrix.indicators) + len(matrix.semi_continuous)}\n"
            f" 0 {curved}\n 0 0\n 0 {size * curved} 0\n 0 0 {1 if sys.byteorder == 'little' else 2} 1\n"
            f" 0 {integers * (1 - curved)} 0 0 {integers * curved}\n {len(matrix.columns)} {costs}\n"
            " 0 0\n 0 0 0 0 0\n"
        ).encode()

    def _suffixes(self) -> Iterator[bytes]:
        members = [
            (column, number if kind == 1 else -number, position)
            for number, (kind, columns) in enumerate(self._matrix.ordered_sets, 1)
            for position, column in enumerate(columns, 1)
        ]
        if members:
            columns, numbers, positions = zip(*members, strict=True)
            for name, values in ((b"sosno", numbers), (b"ref", positions)):
                yield (
                    _segment(b"S", 4, len(members))
                    + struct.pack("=i", len(name))
                    + name
                    + self._pairs(columns, values)
                )

    def _claims(self) -> Iterator[bytes]:
        matrix = self._matrix
        for rule in matrix.indicators:
            body = _sum([self._product(value, column) for column, value in rule.terms])
            condition = _within(self._variable(rule.column), rule.when, rule.when)
            yield _item(b"o", _IMPLIES) + condition + _within(body, rule.lower, rule.upper) + _real(b"n", 1)
        for column in matrix.semi_continuous:
            x = self._variable(column)
            yield _item(b"o", _OR) + _within(x, 0, 0) + _within(x, matrix.lower[column], matrix.upper[column])

    def _variable(self, column: int) -> bytes:
        return _item(b"v", self.places[column])

    def _product(self, value: float, *columns: int) -> bytes:
        return (
            _item(b"o", _TIMES) * len(columns) + _real(b"n", value) + b"".join(map(self._variable, columns))
        )

    def _pairs(self, columns: Iterable[int], values: Iterable[float]) -> bytes:
        """Four bytes of index and eight of value for each, interleaved without a loop over them."""
        indices = array("i", map(self.places.__getitem__, columns)).tobytes()
        numbers = array("d", values).tobytes()
        pairs = bytearray(len(indices) + len(numbers))
        for byte in range(12):
            pairs[byte::12] = indices[byte::4] if byte < 4 else numbers[byte - 4 :: 8]
        return bytes(pairs)


def _limits(lower: float, upper: float) -> bytes:
    if lower == -math.inf:
        return b"3" if upper == math.inf else _real(b"1", upper)
    if upper == math.inf:
        return _real(b"2", lower)
    return _real(b"4", lower) if lower == upper else struct.pack("=cdd", b"0", lower, upper)


def _sum(terms: Sequence[bytes]) -> bytes:
    return terms[0] if len(terms) == 1 else _segment(b"o", _SUM, len(terms)) + b"".join(terms)


def _within(body: bytes, lower: float, upper: float) -> bytes:
    sides = [(_EQUAL, lower)] if lower == upper else [(_AT_LEAST, lower), (_AT_MOST, upper)]
    tests = [_item(b"o", test) + body + _real(b"n", limit) for test, limit in sides if math.isfinite(limit)]
    return _item(b"o", _AND) * (len(tests) - 1) + b"".join(tests) or _real(b"n", 1)
