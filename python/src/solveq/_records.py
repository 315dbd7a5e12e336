"""What the service answers. docs/api.md says what each field means."""

import dataclasses
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

Json = dict[str, Any]
Record = TypeVar("Record", bound="DataclassInstance")


def record(kind: type[Record], answer: Mapping[str, Any]) -> Record:
    """A later service may send more fields, and an earlier one fewer."""
    return kind(**{each.name: answer.get(each.name) for each in dataclasses.fields(kind)})


def table(header: Sequence[str], rows: Sequence[Sequence[Any]]) -> Any:
    """A pandas frame, or without pandas a list of dicts."""
    try:
        import pandas
    except ImportError:
        return [dict(zip(header, row, strict=True)) for row in rows]
    return pandas.DataFrame(list(rows), columns=list(header))


def table_of(items: Sequence[Json]) -> Any:
    header = list(dict.fromkeys(key for item in items for key in item))
    return table(header, [[item.get(key) for key in header] for item in items])


@dataclass(frozen=True)
class Job:
    id: str
    name: str | None
    model: str
    state: str
    termination: str | None
    objective: float | None
    bound: float | None
    proof: str | None
    model_version: str = field(repr=False)
    model_digest: str | None = field(repr=False)
    variant: str = field(repr=False)
    parameters: Json = field(repr=False)
    options: Json = field(repr=False)
    changes: list[Json] = field(repr=False)
    labels: dict[str, str] = field(repr=False)
    priority: int = field(repr=False)
    pool: str = field(repr=False)
    waiting_reason: str | None = field(repr=False)
    stage: int = field(repr=False)
    objective_name: str | None = field(repr=False)
    sense: str | None = field(repr=False)
    relative_gap: float | None = field(repr=False)
    absolute_gap: float | None = field(repr=False)
    solution_count: int = field(repr=False)
    verified: bool = field(repr=False)
    proof_detail: str | None = field(repr=False)
    solver: str | None = field(repr=False)
    found_by: str | None = field(repr=False)
    bound_by: str | None = field(repr=False)
    solve_time: float = field(repr=False)
    attempts: list[Json] = field(repr=False)
    error: str | None = field(repr=False)
    warnings: list[str] = field(repr=False)
    instance_hash: str = field(repr=False)
    parent_id: str | None = field(repr=False)
    study_id: str | None = field(repr=False)
    created_at: str = field(repr=False)
    started_at: str | None = field(repr=False)
    finished_at: str | None = field(repr=False)

    @property
    def ended(self) -> bool:
        return self.state not in ("queued", "running")


@dataclass(frozen=True)
class Event:
    seq: int
    type: str
    at: str
    attempt: int
    stage: int
    solve_time: float
    objective: float | None
    bound: float | None
    relative_gap: float | None
    found_by: str | None
    bound_by: str | None
    termination: str | None
    detail: str | None


@dataclass(frozen=True)
class Solution:
    number: int
    stage: int
    solve_time: float
    objective: float
    bound: float | None
    relative_gap: float | None
    solution: Any
    objectives: dict[str, float]
    expressions: dict[str, float]
    violations: list[Json]
    verified: bool
    files: list[str]


@dataclass(frozen=True)
class Culprit:
    kind: str
    name: str
    family: str
    key: list[str]
    text: str


@dataclass(frozen=True)
class Explanation:
    conflict: list[Culprit]
    minimal: bool
    unbounded: list[Culprit]


@dataclass(frozen=True)
class Study:
    id: str
    kind: str
    name: str | None
    model: str
    state: str
    jobs: dict[str, int]
    complete: bool | None
    best: Json | None
    benchmark: Json | None = field(repr=False)
    results: list[Json] = field(repr=False)
    error: str | None
    warnings: list[str]

    @property
    def ended(self) -> bool:
        return self.state not in ("queued", "running")

    def table(self) -> Any:
        """Its results, as a pandas frame or a list of dicts."""
        return table_of(self.results)
