"""Solves the programs in a JSON file with CVXOPT, all cones at once; see DenseProgram.java."""

import json
import sys
import time

from cvxopt import matrix, solvers


def solve(program):
    # The unknowns are x and then rho. CVXOPT wants h - G [x, rho] in the cone.
    rows = [limit["factors"] + [0.0] for limit in program["limits"]]
    sides = [limit["bound"] for limit in program["limits"]]
    for cone in program["cones"]:
        rows.append([0.0] * len(program["cost"]) + [-1.0])
        sides.append(0.0)
        for part in (cone["re"], cone["im"]):
            rows.append([-factor for factor in part["factors"]] + [0.0])
            sides.append(part["bound"])
    arguments = {
        "c": matrix(program["cost"] + [1.0]),
        "G": matrix(rows).T,
        "h": matrix(sides),
        "dims": {"l": len(program["limits"]), "q": [3] * len(program["cones"]), "s": []},
        "options": {"show_progress": False},
    }
    if program["equalities"]:
        arguments["A"] = matrix([row["factors"] + [0.0] for row in program["equalities"]]).T
        arguments["b"] = matrix([row["bound"] for row in program["equalities"]])
    began = time.perf_counter()
    answer = solvers.conelp(**arguments)
    return {
        "seconds": time.perf_counter() - began,
        "status": answer["status"],
        "objective": answer["primal objective"],
    }


with open(sys.argv[1], encoding="utf-8") as source:
    answers = [solve(program) for program in json.load(source)]
with open(sys.argv[2], "w", encoding="utf-8") as target:
    json.dump(answers, target)
