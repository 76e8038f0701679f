"""Solves the plain model, read as JSON from standard input, stage by stage. Only the search is timed."""

import json
import sys

from ortools.sat.python import cp_model

job = json.load(sys.stdin)
model = cp_model.CpModel()
variables = [model.NewIntVar(low, high, "") for low, high in zip(job["lower"], job["upper"])]


def total(linear):
    return cp_model.LinearExpr.WeightedSum([variables[at] for at in linear["variables"]], linear["coefficients"])


# JSON has null for an infinite limit.
for row in job["rows"]:
    low = cp_model.INT_MIN if row["lower"] is None else row["lower"]
    high = cp_model.INT_MAX if row["upper"] is None else row["upper"]
    model.AddLinearConstraint(total(row), low, high)

seconds, value = 0, None
for stage in job["stages"]:
    solver = cp_model.CpSolver()
    solver.parameters.num_search_workers = 1
    solver.parameters.max_time_in_seconds = max(0, job["seconds"] - seconds)
    model.Maximize(total(stage))
    status = solver.Solve(model)
    seconds += solver.WallTime()
    if status != cp_model.OPTIMAL:
        seconds, value = job["seconds"], None
        break
    value = round(solver.ObjectiveValue())
    model.Add(total(stage) >= value)

json.dump({"ms": 1000 * seconds, "score": value}, sys.stdout)
