"""The tests need a running service, at SOLVEQ_URL. OR-Tools and highspy clash, so run one file at a time."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

import solveq

ASL_HEADERS = Path("/usr/include/ampl-netlib-solvers")


@pytest.fixture(scope="session")
def client():
    return solveq.Client()


@pytest.fixture(scope="session")
def asl(tmp_path_factory):
    """Runs asl_peer.c, and returns the numbers on each line that it prints."""
    if not (ASL_HEADERS.is_dir() and shutil.which("cc")):
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(
            "cc or libamplsolver-dev is not installed"
        )
    program = tmp_path_factory.mktemp("asl") / "peer"
    source = Path(__file__).with_name("asl_peer.c")
    subprocess.run(
        ["cc", "-w", f"-I{ASL_HEADERS}", source, "-o", program, "-lamplsolver", "-lm", "-ldl"], check=True
    )

    def run(*arguments, points=()):
        text = "".join(" ".join(map(repr, point)) + "\n" for point in points)
        done = subprocess.run([program, *arguments], input=text, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return [[float(word) for word in line.split()] for line in done.stdout.splitlines()]

    return run
