import itertools
import os
import time
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any
from urllib.parse import quote

from solveq._errors import JobFailed
from solveq._http import File, Http
from solveq._progress import follow
from solveq._records import Culprit, Event, Explanation, Job, Json, Solution, Study, record, table, table_of

# A path, or a name with the file's content.
Upload = str | os.PathLike[str] | tuple[str, str | bytes]

# Proxies commonly end a request after a minute.
_LONGEST_WAIT = 30.0


class Client:
    """A Solveq service, by default the one that SOLVEQ_URL and SOLVEQ_API_KEY name.

    While the service is away or busy, a request is tried again for `patience` seconds.
    """

    def __init__(self, url: str | None = None, api_key: str | None = None, *, patience: float = 3600) -> None:
        self._http = Http(
            url or os.environ.get("SOLVEQ_URL") or "http://localhost:8080",
            api_key or os.environ.get("SOLVEQ_API_KEY"),
            patience,
        )

    def submit(
        self,
        model: str | None = None,
        instance: Any = None,
        *,
        files: Iterable[Upload] = (),
        idempotency_key: str | None = None,
        **request: Any,
    ) -> Job:
        """Queues a job. `request` has the other fields of POST /v1/jobs, such as `options`."""
        fields = _request(model, instance, request)
        return record(Job, self._http.send("POST", "/v1/jobs", fields, _read(files), key=idempotency_key))

    def validate(
        self, model: str | None = None, instance: Any = None, *, files: Iterable[Upload] = (), **request: Any
    ) -> Json:
        """What `submit` would store."""
        return dict(
            self._http.send(
                "POST", "/v1/jobs", _request(model, instance, request), _read(files), dry_run=True
            )
        )

    def solve(
        self, model: str | None = None, instance: Any = None, *, progress: bool = True, **request: Any
    ) -> Job:
        """Submits a job and shows its progress to the end. Ctrl-C stops it, and keeps its best solution."""
        job = follow(self, self.submit(model, instance, **request), shown=progress)
        if job.state == "failed":
            raise JobFailed(job)
        return job

    def rerun(self, job: Job | str, *, files: Iterable[Upload] = (), **request: Any) -> Job:
        """Queues a child of an ended job, which starts from its solution."""
        return record(Job, self._http.send("POST", _job(job, "/rerun"), request, _read(files)))

    def job(self, job: Job | str) -> Job:
        return record(Job, self._http.get(_job(job)))

    def wait(self, job: Job | str, timeout: float | None = None) -> Job:
        """The job when it has ended, or as it is after `timeout` seconds."""
        return record(Job, self._await(_job(job), timeout))

    def cancel(self, job: Job | str) -> Job:
        return record(Job, self._http.send("POST", _job(job, "/cancel"), {}))

    def delete(self, job: Job | str) -> None:
        self._http.call("DELETE", _job(job), {})

    def link(self, job: Job | str) -> str:
        """The job's page in the console."""
        return self._http.url + _job(job).removeprefix("/v1")

    def events(self, job: Job | str, after: int = 0) -> Iterator[Event]:
        """Each event once, as it happens, until the job has ended."""
        return (record(Event, event) for event in self._http.events(_job(job, "/events"), after))

    def solution(self, job: Job | str, number: int | None = None) -> Solution:
        """The best so far, or one of the improving solutions, from 1."""
        return record(
            Solution, self._http.get(_job(job, "/solution" if number is None else f"/solutions/{number:d}"))
        )

    def solutions(self, job: Job | str) -> Iterator[Solution]:
        return (record(Solution, each) for each in self._http.pages(_job(job, "/solutions")))

    def tables(self, job: Job | str) -> dict[str, Any]:
        """The best solution's tables by name: pandas frames, or without pandas lists of dicts."""
        found = self._http.get(_job(job, "/solution"), format="tables")
        return {each["name"]: table(each["header"], each["rows"]) for each in found}

    def download(self, job: Job | str, **query: str) -> bytes:
        """The best solution in a `format`, such as xlsx, or a `file` that its model printed."""
        return self._http.call("GET", _job(job, "/solution"), query).data

    def variables(self, job: Job | str, **filters: Any) -> Any:
        """A table of values and reduced costs. The filters are `family`, `key`, `q` and `nonzero`."""
        return table_of(list(self._http.pages(_job(job, "/variables"), **filters)))

    def constraints(self, job: Job | str, **filters: Any) -> Any:
        """A table of slacks and duals, with the same filters."""
        return table_of(list(self._http.pages(_job(job, "/constraints"), **filters)))

    def duals(self, job: Job | str) -> tuple[dict[str, float], dict[str, float]] | None:
        """The duals and the reduced costs that are not 0, if the job has any."""
        found = self._http.get(_job(job, "/duals"))
        return None if found["duals"] is None else (found["duals"], found["reduced_costs"])

    def explanation(self, job: Job | str) -> Explanation:
        found = self._http.get(_job(job, "/explanation"))
        conflict, unbounded = (
            [record(Culprit, each) for each in found[part]] for part in ("conflict", "unbounded")
        )
        return Explanation(conflict, found["minimal"], unbounded)

    def log(self, job: Job | str) -> str:
        return self._http.call("GET", _job(job, "/log"), {}).data.decode()

    def history(
        self, *, labels: Mapping[str, str] | None = None, limit: int | None = None, **filters: Any
    ) -> Iterator[Job]:
        """Past jobs, newest first. The filters are those of GET /v1/jobs."""
        if labels:
            filters["label"] = [f"{key}:{value}" for key, value in labels.items()]
        found = self._http.pages("/v1/jobs", min(limit or 500, 500), **filters)
        return (record(Job, each) for each in itertools.islice(found, limit))

    def start_study(
        self, kind: str, job: Json | None = None, *, files: Iterable[Upload] = (), **request: Any
    ) -> Study:
        """`request` has the other fields of POST /v1/studies, such as `grid`."""
        fields = {"kind": kind, **({} if job is None else {"job": job}), **request}
        return record(Study, self._http.send("POST", "/v1/studies", fields, _read(files)))

    def study(self, study: Study | str) -> Study:
        return record(Study, self._http.get(_study(study)))

    def wait_for_study(self, study: Study | str, timeout: float | None = None) -> Study:
        return record(Study, self._await(_study(study), timeout))

    def cancel_study(self, study: Study | str) -> Study:
        return record(Study, self._http.send("POST", _study(study) + "/cancel", {}))

    def studies(self, **filters: Any) -> Iterator[Study]:
        """Newest first, without their results."""
        return (record(Study, each) for each in self._http.pages("/v1/studies", 500, **filters))

    def models(self) -> list[Json]:
        return list(self._http.pages("/v1/models"))

    def example(self, name: str, **query: Any) -> Json:
        """A whole request for a model. `size` and `seed` generate one."""
        return dict(self._http.get(_model(name) + "/example", **query))

    def publish(self, name: str, *files: Upload) -> Json:
        """Publishes a model in MathProg: its core, then any variants and example data."""
        return dict(self._http.send("PUT", _model(name), None, _read(files)))

    def retire(self, name: str) -> None:
        self._http.call("DELETE", _model(name), {})

    def _await(self, path: str, timeout: float | None) -> Json:
        deadline = time.monotonic() + (float("inf") if timeout is None else timeout)
        while True:
            left = max(0.0, deadline - time.monotonic())
            answer: Json = self._http.get(path, wait=f"{min(left, _LONGEST_WAIT):.3f}")
            if answer["state"] not in ("queued", "running") or time.monotonic() >= deadline - 0.001:
                return answer


def _request(model: str | None, instance: Any, rest: Json) -> Json:
    return {
        name: value for name, value in (("model", model), ("instance", instance)) if value is not None
    } | rest


def _read(uploads: Iterable[Upload]) -> list[File]:
    if isinstance(uploads, str | os.PathLike):
        raise TypeError(f"files must be a list, such as [{uploads!r}]")
    files = [
        each if isinstance(each, tuple) else (Path(each).name, Path(each).read_bytes()) for each in uploads
    ]
    return [(name, content.encode() if isinstance(content, str) else content) for name, content in files]


def _job(job: Job | str, below: str = "") -> str:
    return "/v1/jobs/" + _step(job.id if isinstance(job, Job) else job) + below


def _study(study: Study | str) -> str:
    return "/v1/studies/" + _step(study.id if isinstance(study, Study) else study)


def _model(name: str) -> str:
    return "/v1/models/" + _step(name)


def _step(text: str) -> str:
    if not str(text).strip("."):
        raise ValueError(f"{text!r} is no id and no name")
    return quote(str(text), safe="")
