"""Requests that outlast a dropped connection and a restart of the service."""

import json
import logging
import math
import time
import urllib.request
import uuid
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import Any
from urllib.parse import unquote, urlencode, urlsplit

import urllib3
from urllib3.exceptions import HTTPError, SSLError

from solveq._errors import ApiError, Fault, InvalidInput, Unreachable, Unsupported
from solveq._records import Json, record

log = logging.getLogger("solveq")

File = tuple[str, bytes]

_PASSING = (429, 502, 503, 504)
_LONGEST_PAUSE = 5.0

# A large upload is validated before it is answered. Anything else is answered within a wait of 30 s.
_SENDING = urllib3.Timeout(connect=30, read=900)
_ASKING = urllib3.Timeout(connect=10, read=120)

# An address that has never answered is more likely wrong than restarting.
_answered: set[str] = set()


class Http:
    def __init__(self, url: str, api_key: str | None, patience: float) -> None:
        parts = urlsplit(url)
        if parts.scheme not in ("http", "https") or not parts.hostname:
            raise ValueError(f"The service's URL is {url!r}, but must look like http://localhost:8080")
        self.url = url.rstrip("/")
        self._headers = {"Authorization": f"Bearer {api_key.strip()}"} if api_key else {}
        self._patience = patience
        self._pool = _pool(parts.scheme, parts.hostname)

    def get(self, path: str, **query: Any) -> Any:
        return json.loads(self.call("GET", path, query).data)

    def pages(self, path: str, page: int = 10_000, **query: Any) -> Iterator[Json]:
        cursor = None
        while True:
            answer = self.get(path, **query, limit=page, cursor=cursor)
            yield from answer["items"]
            cursor = answer["next_cursor"]
            if cursor is None:
                return

    def send(
        self,
        method: str,
        path: str,
        request: Json | None,
        files: Sequence[File] = (),
        *,
        key: str | None = None,
        **query: Any,
    ) -> Any:
        """With its idempotency key, a request that is sent twice makes one job."""
        body, kind = _encode(request), "application/json"
        if files:
            parts: list[tuple[str, bytes | File]] = [("file", file) for file in files]
            body, kind = urllib3.encode_multipart_formdata(
                parts if request is None else [*parts, ("request", body)]
            )
        headers = {"Content-Type": kind, "Idempotency-Key": key or str(uuid.uuid4())}
        return json.loads(self.call(method, path, query, body, headers).data)

    def events(self, path: str, after: int) -> Iterator[Json]:
        """A broken stream goes on after its last event. The service answers 204 when there are no more."""
        while True:
            headers = {"Accept": "text/event-stream", "Last-Event-ID": str(after)}
            response = self.call("GET", path, {}, None, headers, stream=True)
            try:
                if response.status == 204:
                    return
                for line in _lines(response):
                    if line.startswith(b"data:"):
                        event = json.loads(line.removeprefix(b"data:"))
                        after = event["seq"]
                        yield event
            except HTTPError:
                time.sleep(0.2)
            finally:
                response.close()

    def call(
        self,
        method: str,
        path: str,
        query: Mapping[str, Any],
        body: bytes | None = None,
        headers: Mapping[str, str] | None = None,
        *,
        stream: bool = False,
    ) -> urllib3.BaseHTTPResponse:
        given = {
            name: str(value).lower() if isinstance(value, bool) else value
            for name, value in query.items()
            if value is not None
        }
        target = self.url + path + ("?" + urlencode(given, doseq=True) if given else "")
        waited, pause = 0.0, 0.05
        while True:
            began = time.monotonic()
            failure: Exception
            try:
                response = self._pool.request(
                    method,
                    target,
                    body=body,
                    headers={**self._headers, **(headers or {})},
                    timeout=_SENDING if body else _ASKING,
                    retries=False,
                    redirect=False,
                    preload_content=not stream,
                )
            except HTTPError as error:
                failure = Unreachable(
                    f"Solveq does not answer at {self.url} ({error}). Start it, or set SOLVEQ_URL."
                )
                if self.url not in _answered or (isinstance(error, SSLError) and "CERTIFICATE" in str(error)):
                    raise failure from None
            else:
                _answered.add(self.url)
                if response.status < 300:
                    return response
                failure = _refusal(response)
                if response.status not in _PASSING:
                    raise failure
            if waited >= self._patience:
                raise failure
            if pause == 0.8:
                log.warning(
                    "Solveq is away or busy. Trying again, for up to %g s. %s", self._patience, failure
                )
            time.sleep(pause)
            waited += time.monotonic() - began
            pause = min(2 * pause, _LONGEST_PAUSE)


def _pool(scheme: str, host: str) -> urllib3.PoolManager:
    proxy = urllib.request.getproxies().get(scheme)
    if not proxy or host in ("localhost", "127.0.0.1", "::1") or urllib.request.proxy_bypass(host):
        return urllib3.PoolManager(maxsize=8)
    login = urllib3.util.parse_url(proxy).auth
    return urllib3.ProxyManager(
        proxy, maxsize=8, proxy_headers=urllib3.make_headers(proxy_basic_auth=login and unquote(login))
    )


def _lines(response: urllib3.BaseHTTPResponse) -> Iterator[bytes]:
    """Whole lines only, each as soon as it has come."""
    rest = b""
    while chunk := response.read1(1 << 16):
        *whole, rest = (rest + chunk).split(b"\n")
        yield from whole


def _refusal(response: urllib3.BaseHTTPResponse) -> ApiError:
    if not response.headers.get("Content-Type", "").startswith("application/problem+json"):
        return ApiError(response.status, f"The answer was HTTP {response.status}, and not Solveq's own.")
    problem = json.loads(response.data)
    kind = InvalidInput if response.status in (400, 413, 422) else ApiError
    return kind(
        response.status, problem["detail"], [record(Fault, each) for each in problem.get("errors") or ()]
    )


def _encode(request: Json | None) -> bytes:
    try:
        return json.dumps(request, default=_plain, allow_nan=False).encode()
    except ValueError:
        faults = list(islice(_not_finite(json.loads(json.dumps(request, default=_plain)), ""), 100))
        raise InvalidInput(422, f"{faults[0].pointer}: {faults[0].detail}", faults) from None


def _not_finite(value: Any, pointer: str) -> Iterator[Fault]:
    if isinstance(value, float) and not math.isfinite(value):
        yield Fault(
            detail=f"is {value}, but must be a finite number. Fill it in, or leave it out.", pointer=pointer
        )
    elif isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _not_finite(inner, f"{pointer}/{str(key).replace('~', '~0').replace('/', '~1')}")


def _plain(value: Any) -> Any:
    """What json does not know: pandas frames, NumPy's arrays and numbers, and dates."""
    if hasattr(value, "columns") and hasattr(value, "to_dict"):
        _require_unique(value.columns)
        named = any(name is not None for name in value.index.names)
        return value.reset_index(drop=not named).to_dict("records")
    # A series that is only numbered from 0 is a list.
    if hasattr(value, "to_dict") and (value.index.name or list(value.index) != list(range(len(value)))):
        _require_unique(value.index)
        return _nested(value) if value.index.nlevels > 1 else value.to_dict()
    if hasattr(value, "tolist"):
        return value.tolist()
    if hasattr(value, "isoformat"):
        return value.isoformat()
    raise Unsupported(f"{value!r} cannot be sent as JSON. Use lists, dicts, numbers and text.")


def _nested(series: Any) -> dict[Any, Any]:
    """One map within another for each level of the index."""
    outermost: dict[Any, Any] = {}
    for (*outer, last), number in series.to_dict().items():
        inner = outermost
        for label in outer:
            inner = inner.setdefault(label, {})
        inner[last] = number
    return outermost


def _require_unique(labels: Any) -> None:
    """A dict would keep only the last of them."""
    if labels.has_duplicates:
        raise Unsupported(
            f"A series or a frame has the label {labels[labels.duplicated()].tolist()[0]!r} twice. "
            "Give each its own label, or add them up."
        )
