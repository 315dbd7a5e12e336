"""What the solvers of all tools share: settings, resuming, waiting, and reading values back."""

import math
import os
import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from solveq._client import Client
from solveq._errors import ApiError, JobFailed, SolveqError, Unreachable, Unsupported
from solveq._http import File, log
from solveq._progress import follow
from solveq._records import Job, Json

_REQUEST_FIELDS = ("name", "labels", "pool", "priority", "webhook")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffd]")


def safe_names(names: Iterable[str], blank: str) -> list[str]:
    """Names that the service gives back as they are: each one line, and no two the same."""
    clean = [_UNPRINTABLE.sub(" ", name) or blank for name in names]
    uses = Counter(clean)
    for position, name in enumerate(clean if len(uses) < len(clean) else ()):
        if uses[name] > 1:
            while name in uses:
                name += f"#{position}"
            clean[position] = name
            uses[name] = 1
    return clean


def merged(*sources: Mapping[str, Any], aliases: Mapping[str, str]) -> Json:
    """Settings by Solveq's names. A later source wins, but one source must not say a thing twice."""
    settings: Json = {}
    for source in sources:
        given: dict[str, str] = {}
        for key, value in source.items():
            name = aliases.get(key, key)
            if value is None:
                continue
            if name in given:
                raise Unsupported(f"{given[name]} and {key} both set {name}. Keep one.")
            given[name] = key
            settings[name] = value
    return settings


@dataclass(frozen=True)
class Answer:
    """By position. What the job does not have is None."""

    job: Job
    values: list[float] | None = None
    duals: list[float] | None = None
    reduced_costs: list[float] | None = None

    @property
    def solved(self) -> bool:
        return self.job.termination in ("optimal", "gap_limit")


class Run:
    """One solve. A setting that it does not know is an option, which the service honours or refuses."""

    def __init__(self, settings: Mapping[str, Any], name: str | None = None) -> None:
        options = dict(settings)
        url, api_key = options.pop("url", None), options.pop("api_key", None)
        if "client" in options and (url or api_key):
            raise Unsupported("Give either a client, or a url and an api_key.")
        self.client: Client = options.pop("client", None) or Client(url, api_key)
        self._job_id: str | None = options.pop("job_id", None)
        self._shown = bool(options.pop("progress", True))
        self._request = {"name": safe_names([name[:200]], "")[0]} if name else {}
        self._request |= {field: options.pop(field) for field in _REQUEST_FIELDS if field in options}
        if options.get("time_limit") == math.inf:
            raise Unsupported("The time limit is infinite, but every job has one. Give a number of seconds.")
        self._options = options

    def solve(self, model: str, files: Sequence[File], watcher: Callable[[Job], None] | None = None) -> Job:
        request: Json = {"model": model, "files": files, "options": self._options, **self._request}
        job = self._earlier(request) or self.client.submit(**request)
        try:
            job = follow(self.client, job, shown=self._shown, watcher=watcher)
        except Unreachable as error:
            raise Unreachable(f"{error} The job goes on: run again with SOLVEQ_JOB_ID={job.id}") from None
        if job.state == "failed":
            raise JobFailed(job)
        if job.termination == "time_limit" and "time_limit" not in self._options:
            log.warning(
                "Job %s was stopped by its time limit of %g s. Set a longer one.",
                job.id,
                job.options["time_limit"],
            )
        return job

    def solve_nl(self, nl: bytes, columns: Iterable[str], rows: Iterable[str], duals: int) -> Answer:
        """`rows` names the constraints and then the objectives. The first so many may have `duals`."""
        variables, constraints = safe_names(columns, "x"), safe_names(rows, "c")
        lists = [
            (f"model.{kind}", "\n".join([*names, ""]).encode())
            for kind, names in (("col", variables), ("row", constraints))
            if names
        ]
        job = self.solve("nl", [("model.nl", nl), *lists])
        if not job.solution_count or job.termination in ("infeasible", "unbounded"):
            return Answer(job)
        by_name = self.client.solution(job).solution["values"]
        values = [float(by_name[name]) for name in variables]
        prices = self.client.duals(job)
        if prices is None:
            return Answer(job, values)
        return Answer(
            job,
            values,
            [prices[0].get(name, 0.0) for name in constraints[:duals]],
            [prices[1].get(name, 0.0) for name in variables],
        )

    def _earlier(self, request: Json) -> Job | None:
        """A script may solve many models, so the job in the environment is only for the one that it fits."""
        job_id = self._job_id or os.environ.get("SOLVEQ_JOB_ID")
        if not job_id:
            return None
        try:
            job = self.client.job(job_id)
        except ApiError as error:
            raise ApiError(
                error.status, f"{error} It was named by {'job_id' if self._job_id else 'SOLVEQ_JOB_ID'}."
            ) from None
        now = self.client.validate(**request)
        if (job.model, job.instance_hash, job.changes) == (now["model"], now["instance_hash"], []):
            return job
        mismatch = f"Job {job.id} solved another model than this one, or the same in another order."
        if self._job_id:
            raise SolveqError(f"{mismatch} Leave out job_id to solve it anew.")
        log.warning("%s This one gets a new job.", mismatch)
        return None
