"""Prints the cost that a peer reaches on a routing file: benchmark_routing.py PEER KIND FILE SECONDS."""

import gzip
import sys
from pathlib import Path

import numpy as np
import pyvrp
from ortools.constraint_solver import pywrapcp, routing_enums_pb2
from vrplib.parse import parse_solomon, parse_vrplib


class Problem:
    """In whole numbers: tenths with time windows, as those sets have it."""

    def __init__(self, kind, path):
        content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        file = (parse_solomon if kind == "solomon" else parse_vrplib)(content.decode())
        self.timed = "time_window" in file
        self.scale = 10 if self.timed else 1
        self.points = file["node_coord"]
        exact = np.linalg.norm(self.points[:, None] - self.points[None, :], axis=2)
        self.distances = (np.floor(exact * 10) if self.timed else np.round(exact)).astype(int)
        self.demands = file["demand"].astype(int).tolist()
        self.capacity = int(file["capacity"])
        self.nodes = range(len(self.demands))
        self.vehicles = file.get("vehicles", 2 * sum(self.demands) // self.capacity + 10)
        self.service = (np.ones(len(self.nodes)) * file.get("service_time", 0) * self.scale).astype(int)
        self.service[0] = 0
        self.windows = (file["time_window"] * 10).astype(int).tolist() if self.timed else None


def by_pyvrp(problem, seconds):
    def window(node):
        return dict(zip(("tw_early", "tw_late"), problem.windows[node], strict=True)) if problem.timed else {}

    data = pyvrp.ProblemData(
        [pyvrp.Location(x, y) for x, y in problem.points],
        [
            pyvrp.Client(
                node, [problem.demands[node]], service_duration=int(problem.service[node]), **window(node)
            )
            for node in problem.nodes[1:]
        ],
        [pyvrp.Depot(0, **window(0))],
        [pyvrp.VehicleType(problem.vehicles, [problem.capacity], **window(0))],
        [problem.distances],
        [problem.distances],
    )
    return pyvrp.solve(data, pyvrp.stop.MaxRuntime(seconds), collect_stats=False).cost()


def by_ortools(problem, seconds):
    indices = pywrapcp.RoutingIndexManager(len(problem.nodes), problem.vehicles, 0)
    model = pywrapcp.RoutingModel(indices)
    model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(problem.distances.tolist()))
    model.AddDimension(model.RegisterUnaryTransitVector(problem.demands), 0, problem.capacity, True, "load")
    if problem.timed:
        times = model.RegisterTransitMatrix((problem.distances + problem.service[:, None]).tolist())
        model.AddDimension(times, problem.windows[0][1], problem.windows[0][1], False, "time")
        for node in problem.nodes[1:]:
            model.GetDimensionOrDie("time").CumulVar(indices.NodeToIndex(node)).SetRange(
                *problem.windows[node]
            )
    search = pywrapcp.DefaultRoutingSearchParameters()
    search.local_search_metaheuristic = routing_enums_pb2.LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
    if problem.timed:
        # Its default finds no plan within a tight fleet.
        search.first_solution_strategy = routing_enums_pb2.FirstSolutionStrategy.PARALLEL_CHEAPEST_INSERTION
    search.time_limit.seconds = seconds
    solution = model.SolveWithParameters(search)
    return solution.ObjectiveValue() if solution else np.inf


if __name__ == "__main__":
    peer, kind, path, seconds = sys.argv[1:]
    read = Problem(kind, Path(path))
    cost = {"pyvrp": by_pyvrp, "ortools": by_ortools}[peer](read, int(seconds))
    print("Infinity" if np.isinf(cost) else cost / read.scale)
