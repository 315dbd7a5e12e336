from collections.abc import Sequence
from dataclasses import dataclass

from solveq._records import Job


@dataclass(frozen=True)
class Fault:
    """One thing that is wrong, at a JSON pointer or at a place in a file."""

    detail: str
    pointer: str | None = None
    file: str | None = None
    sheet: str | None = None
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        parts = (self.pointer, self.file, self.sheet, self.line, self.column)
        place = ":".join(str(part) for part in parts if part)
        return f"{place}: {self.detail}" if place else self.detail


class SolveqError(Exception):
    """The base of every error of this package."""


class Unreachable(SolveqError):
    """The service did not answer. A job that it has accepted goes on."""


class Unsupported(SolveqError):
    """An option or a construct of the modeling tool cannot be honoured."""


class ApiError(SolveqError):
    """The service refused a request."""

    def __init__(self, status: int, detail: str, faults: Sequence[Fault] = ()) -> None:
        super().__init__(status, detail, faults)
        self.status = status
        self.detail = detail
        self.faults = list(faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults)) or self.detail


class InvalidInput(ApiError):
    """The request or its files are wrong, as `faults` says."""


class JobFailed(SolveqError):
    """The service or the model broke while solving."""

    def __init__(self, job: Job) -> None:
        super().__init__(job)
        self.job = job

    def __str__(self) -> str:
        return f"Job {self.job.id} failed: {self.job.error}"
