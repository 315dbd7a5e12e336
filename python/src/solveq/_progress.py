"""Waits for a job, with a line of progress on a terminal or in a notebook."""

import html
import shutil
import sys
import time
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from solveq._http import log
from solveq._records import Job

if TYPE_CHECKING:
    from solveq._client import Client

# A script that solves a thousand small models should not print a thousand links.
_QUIET_SECONDS = 1.0


def follow(client: "Client", job: Job, *, shown: bool, watcher: Callable[[Job], None] | None = None) -> Job:
    """The first Ctrl-C stops the search and waits for its best solution. A second one is raised."""
    line = _Line(client.link(job), job.id) if shown else None
    began = time.monotonic()
    stopping = False
    reason = None
    while True:
        try:
            if stopping:
                client.cancel(job)
            if not job.ended:
                job = client.wait(job, 0.1 if watcher else 0.5)
            lasts = time.monotonic() - began > _QUIET_SECONDS
            if lasts and job.waiting_reason not in (None, reason):
                reason = job.waiting_reason
                log.warning("Job %s waits: %s", job.id, reason)
            if line and lasts:
                line.show(job)
            if watcher:
                watcher(job)
            if job.ended:
                for warning in job.warnings:
                    log.warning("Job %s: %s", job.id, warning)
                return job
        except KeyboardInterrupt:
            if stopping:
                raise
            stopping = True


def summary(job: Job) -> str:
    parts = [(job.termination or job.state) + (f" ({job.proof})" if job.ended and job.proof else "")]
    parts += [
        f"{name} {value:.10g}"
        for name, value in (("objective", job.objective), ("bound", job.bound))
        if value is not None
    ]
    if job.relative_gap:
        parts.append(f"gap {100 * job.relative_gap:.3g}%")
    return ", ".join([*parts, f"{job.solve_time:.1f} s"])


class _Line:
    def __init__(self, link: str, job_id: str) -> None:
        self._link = link
        self._id = job_id
        self._cell: Any = None
        self._begun = False

    def show(self, job: Job) -> None:
        shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
        if hasattr(shell, "kernel"):
            self._show_in_notebook(summary(job))
            return
        if not self._begun:
            self._begun = True
            print(f"Solveq job {self._link}", file=sys.stderr, flush=True)
        if sys.stderr.isatty():
            width = shutil.get_terminal_size().columns - 1
            print(
                f"\r{summary(job):<{width}.{width}}",
                end="\n" if job.ended else "",
                file=sys.stderr,
                flush=True,
            )
        elif job.ended:
            print(summary(job), file=sys.stderr, flush=True)

    def _show_in_notebook(self, text: str) -> None:
        from IPython.display import display

        anchor = f'<a href="{html.escape(self._link)}" target="_blank">{html.escape(self._id)}</a>'
        forms = {
            "text/html": f"Solveq job {anchor}: {html.escape(text)}",
            "text/plain": f"Solveq job {self._link}: {text}",
        }
        if self._cell is None:
            self._cell = display(forms, raw=True, display_id=True)
        else:
            self._cell.update(forms, raw=True)
