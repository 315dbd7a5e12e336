import contextlib
import os
import pty
import signal
import socket
import socketserver
import subprocess
import sys
import threading
import uuid
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from cases import CASES, market_split
from jupyter_client.manager import run_kernel
from test_pulp import build

import solveq

SCRIPT = Path(__file__).with_name("long_solve.py")
pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


@contextlib.contextmanager
def script(name, stderr=subprocess.PIPE, **environment):
    with subprocess.Popen(
        [sys.executable, SCRIPT, "120", name],
        stdout=subprocess.PIPE,
        stderr=stderr,
        text=True,
        env={**os.environ, **environment},
        # A test that runs in the background has inherited a deaf ear for Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        try:
            yield process
        finally:
            process.kill()


def await_solution(client, job_id):
    assert any(event.type == "solution" for event in client.events(job_id))


def test_ctrl_c_returns_the_best_solution_after_a_line_of_progress():
    screen, terminal = pty.openpty()
    with script("interrupted", stderr=terminal) as process:
        os.close(terminal)
        shown = b""
        while b"gap" not in shown:
            shown += os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
        job_id, *rest = process.communicate(timeout=60)[0].split()
    os.close(screen)
    assert rest == ["canceled", "True", "True"]
    assert f"/jobs/{job_id}".encode() in shown
    assert b"\rrunning, objective " in shown


def test_a_killed_script_gets_its_result_without_solving(client):
    name = str(uuid.uuid4())
    with script(name) as process:
        job_id = process.stderr.readline().strip().rpartition("/")[2]
    await_solution(client, job_id)
    client.cancel(job_id)
    with script(name, SOLVEQ_JOB_ID=job_id) as again:
        assert again.communicate(timeout=60)[0].split() == [job_id, "canceled", "True", "True"]
    assert [job.id for job in client.history(q=name)] == [job_id]


def test_the_job_of_another_model_is_not_taken(monkeypatch):
    solver = solveq.pulp.Solver()
    build(CASES[0])[0].solve(solver)
    first = solver.job.id
    with pytest.raises(solveq.SolveqError, match="another model"):
        build(CASES[1])[0].solve(solveq.pulp.Solver(job_id=first))
    monkeypatch.setenv("SOLVEQ_JOB_ID", first)
    build(CASES[1])[0].solve(solver)
    assert solver.job.id != first


def test_a_notebook_gets_one_line_that_is_updated(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(SCRIPT.parent))
    messages = []
    with run_kernel() as kernel:
        reply = kernel.execute_interactive(
            f"%run {SCRIPT} 2.5 notebook", output_hook=messages.append, timeout=60
        )
    assert reply["content"]["status"] == "ok"
    lines = [
        (each["msg_type"], each["content"]["data"]["text/html"])
        for each in messages
        if "display" in each["msg_type"]
    ]
    assert [kind for kind, _ in lines] == ["display_data"] + ["update_display_data"] * (len(lines) - 1)
    assert '<a href="http' in lines[-1][1]
    assert "time_limit" in lines[-1][1]


class Unsteady(socketserver.BaseRequestHandler):
    """Passes requests on, but loses every third piece of an answer with its connection."""

    def handle(self):
        with socket.create_connection(self.server.service) as service, contextlib.suppress(OSError):
            threading.Thread(target=self.pass_requests, args=[service], daemon=True).start()
            while (piece := service.recv(1 << 16)) and not self.loses():
                self.request.sendall(piece)
            self.request.shutdown(socket.SHUT_RDWR)

    def pass_requests(self, service):
        with contextlib.suppress(OSError):
            while piece := self.request.recv(1 << 16):
                service.sendall(piece)

    def loses(self):
        self.server.pieces += 1
        return self.server.pieces % 3 == 2


def test_dropped_connections_lose_nothing_and_repeat_nothing(client):
    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Unsteady) as relay:
        address = urlsplit(client.link("any"))
        relay.service, relay.pieces, relay.daemon_threads, relay.block_on_close = (
            (address.hostname, address.port),
            0,
            True,
            False,
        )
        threading.Thread(target=relay.serve_forever, daemon=True).start()
        unsteady, name = solveq.Client(f"http://localhost:{relay.server_address[1]}"), str(uuid.uuid4())
        unsteady.validate("knapsack", {"weights": [1], "values": [1], "capacity": 1})
        problem, solver = (
            build(market_split(None))[0],
            solveq.pulp.Solver(client=unsteady, name=name, timeLimit=1),
        )
        problem.solve(solver)
        running = unsteady.rerun(solver.job, name="again")
        events = list(unsteady.events(running))
        relay.shutdown()
    assert problem.objective.value() == solver.job.objective
    assert [job.id for job in client.history(q=name)] == [solver.job.id]
    assert events == list(client.events(running))
    assert relay.pieces > 6
