import pickle
import socket
import sys
import uuid

import numpy as np
import pandas as pd
import pytest

import solveq

LOAD = {"weights": [1, 2, 3], "values": [4, 5, 6], "capacity": 3}
MIX = """
set PRODUCT; param gain {PRODUCT}; param hours {PRODUCT} > 0; param available;
var make {p in PRODUCT} >= 0;
maximize profit: sum {p in PRODUCT} gain[p] * make[p];
subject to time: sum {p in PRODUCT} hours[p] * make[p] <= available;
"""


def test_a_job_has_events_solutions_a_log_and_a_place_in_the_history(client):
    labels = {"run": f"{uuid.uuid4()} & ü"}
    job = client.solve(
        "knapsack", LOAD | {"weights": np.array([1, 2, 3]), "values": pd.Series([4, 5, 6])}, labels=labels
    )
    assert (job.termination, job.objective) == ("optimal", 9)
    assert client.solution(job).solution["selected_items"] == [0, 1]
    assert list(client.solutions(job))[-1].objective == 9
    events = list(client.events(job))
    assert [event.seq for event in events] == list(range(1, len(events) + 1))
    assert [event.type for event in client.events(job, after=len(events) - 1)] == ["finished"]
    assert client.log(job)
    assert client.download(job, format="xlsx").startswith(b"PK")
    child = client.wait(client.rerun(job, changes=[{"pin": "pack[2]", "value": 1}]))
    assert (child.objective, child.parent_id) == (6, job.id)
    assert [each.id for each in client.history(labels=labels)] == [child.id, job.id]
    client.delete(child)
    with pytest.raises(solveq.ApiError) as refusal:
        client.job(child)
    assert refusal.value.status == 404


def test_a_published_model_takes_and_gives_frames(client, monkeypatch):
    name = f"mix{uuid.uuid4().hex[:8]}"
    assert client.publish(name, ("mix.mod", MIX))["name"] == name
    data = pd.DataFrame({"gain": [3, 7], "hours": [2, 4]}, index=["=door", "gate"])
    job = client.solve(name, {"PRODUCT": data.index, "gain": data.gain, "hours": data.hours, "available": 10})
    client.retire(name)
    assert name not in [each["name"] for each in client.models()]
    assert client.tables(job)["make"].values.tolist() == [["=door", 0], ["gate", 2.5]]
    assert client.variables(job, nonzero=True).name.tolist() == ["make[gate]"]
    assert client.duals(job) == ({"time": 1.75}, {"make[=door]": -0.5})
    monkeypatch.setitem(sys.modules, "pandas", None)
    assert [(row["name"], row["dual"]) for row in client.constraints(job)] == [("time", 1.75)]


def test_a_study_has_a_table_of_results(client):
    study = client.wait_for_study(
        client.start_study(
            "sweep", {"model": "knapsack", "instance": LOAD}, grid={"instance.capacity": [3, 6]}
        )
    )
    assert study.table().objective.tolist() == [9, 15]
    assert client.cancel_study(study).state == client.study(study.id).state == "succeeded"
    assert study.id in [each.id for each in client.studies(kind="sweep")]


def test_the_same_idempotency_key_gives_the_same_job(client):
    request = client.example("knapsack") | {"idempotency_key": str(uuid.uuid4())}
    assert client.submit(**request).id == client.submit(**request).id


def test_an_error_keeps_the_place_of_every_fault(client):
    with pytest.raises(solveq.InvalidInput) as refusal:
        client.submit("knapsack", LOAD | {"weights": [1, -2, 3]}, options={"threads": 0})
    assert [fault.pointer for fault in pickle.loads(pickle.dumps(refusal.value)).faults] == [
        "/instance/weights/1",
        "/options/threads",
    ]
    with pytest.raises(solveq.InvalidInput, match=r"plan\.lp:4:") as refusal:
        client.submit(files=[("plan.lp", "Maximize\n x\nSubject To\n c: x <= <= 4\nEnd\n")])
    assert (refusal.value.faults[0].file, refusal.value.faults[0].line) == ("plan.lp", 4)


def test_a_number_that_json_cannot_hold_is_refused_at_its_place(client):
    with pytest.raises(solveq.InvalidInput, match="/instance/values/1: is nan"):
        client.submit("knapsack", LOAD | {"values": [4, float("nan"), 6]})


@pytest.mark.parametrize(
    "twice",
    [pd.Series([3, 7], ["door", "door"]), pd.DataFrame([[3, 7]], columns=["door", "door"])],
    ids=["series", "frame"],
)
def test_a_label_that_repeats_is_refused_rather_than_lost(client, twice):
    with pytest.raises(solveq.Unsupported, match="'door' twice"):
        client.submit("mix", {"gain": twice})


def test_a_series_with_two_levels_is_a_map_of_maps(client):
    roads = {(1, 2): 1, (2, 3): 2, (3, 1): 4, (2, 1): 10, (3, 2): 20, (1, 3): 40}
    job = client.submit("tsp", {"nodes": ["1", "2", "3"], "costs": pd.Series(roads)})
    assert client.wait(job).objective == 7


def test_an_id_stays_inside_its_path(client):
    with pytest.raises(solveq.ApiError):
        client.job("../models")


def test_an_address_that_has_never_answered_fails_at_once():
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        with pytest.raises(solveq.Unreachable, match="SOLVEQ_URL"):
            solveq.Client(f"http://127.0.0.1:{closed.getsockname()[1]}").models()
