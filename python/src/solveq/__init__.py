"""The client of a Solveq service, and a solver for each modeling tool."""

import importlib
from types import ModuleType
from typing import TYPE_CHECKING

from solveq._client import Client
from solveq._errors import ApiError, Fault, InvalidInput, JobFailed, SolveqError, Unreachable, Unsupported
from solveq._records import Culprit, Event, Explanation, Job, Solution, Study

if TYPE_CHECKING:
    from solveq import cp_model as cp_model
    from solveq import cvxpy as cvxpy
    from solveq import linopy as linopy
    from solveq import pulp as pulp

__all__ = [
    "ApiError",
    "Client",
    "Culprit",
    "Event",
    "Explanation",
    "Fault",
    "InvalidInput",
    "Job",
    "JobFailed",
    "Solution",
    "SolveqError",
    "Study",
    "Unreachable",
    "Unsupported",
]


def __getattr__(name: str) -> ModuleType:
    """Imports a tool only when its solver is asked for."""
    if name in ("cp_model", "cvxpy", "linopy", "pulp", "pyomo"):
        return importlib.import_module(f"solveq.{name}")
    raise AttributeError(f"module 'solveq' has no attribute {name!r}")
