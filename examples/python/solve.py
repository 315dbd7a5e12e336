#!/usr/bin/env python3
"""Sends an MPS or LP file to Solveq and prints the answer. Needs only the standard library.

    python3 solve.py model.lp

SOLVEQ_URL and SOLVEQ_API_KEY say where and who.
"""

import json
import os
import sys
import urllib.error
import urllib.request
from pathlib import Path


class SolveqError(Exception):
    """The service refused the request, or the job ended with no solution."""


def call(path, body=None):
    url = os.environ.get("SOLVEQ_URL", "http://localhost:8080").rstrip("/") + path
    request = urllib.request.Request(url, None if body is None else json.dumps(body).encode())
    request.add_header("Content-Type", "application/json")
    if key := os.environ.get("SOLVEQ_API_KEY"):
        request.add_header("Authorization", f"Bearer {key}")
    try:
        with urllib.request.urlopen(request, timeout=90) as response:
            return json.load(response)
    except urllib.error.HTTPError as refusal:
        is_ours = refusal.headers.get_content_type() == "application/problem+json"
        raise SolveqError(json.load(refusal)["detail"] if is_ours else str(refusal)) from None


def solve(file, **options):
    """Returns the objective and the variables' values by name. A variable left out is 0."""
    text = Path(file).read_text(encoding="utf-8")
    job = call("/v1/jobs?wait=30", {"model": "mip", "instance": text, "options": options})
    while job["state"] in ("queued", "running"):
        job = call(f"/v1/jobs/{job['id']}?wait=30")
    if job["objective"] is None:
        raise SolveqError(f"job {job['id']} has no solution: {job['error'] or job['termination']}")
    best = call(f"/v1/jobs/{job['id']}/solution")
    return best["objective"], best["solution"]["values"]


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    try:
        objective, values = solve(sys.argv[1], time_limit=60)
    except (SolveqError, OSError, UnicodeDecodeError) as error:
        sys.exit(f"solve.py: {error}")
    print("objective", objective)
    for name, value in values.items():
        print(name, value)
