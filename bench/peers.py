"""The Leontief equilibrium in floating point, as a researcher would compute it with cvxpy.

As a program, it does the whole job for one Pabulib file, and reads it with pabutools.
"""

import argparse
import json
import math
import warnings
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import cvxpy as cp
import numpy as np
from numpy.typing import NDArray

SOLVERS = ["CLARABEL", "SCS"]
FORMS = ["log-price", "nash-product"]

Ballot = Iterable[tuple[Hashable, float]]


@dataclass
class Market:
    """Equal ballots merged, and scaled so that values are at most 1 and prices are about 1."""

    alternatives: list[Hashable]
    rows: NDArray[np.int64]
    columns: NDArray[np.int64]
    values: NDArray[np.float64]
    money: NDArray[np.float64]


@dataclass
class Attempt:
    solver: str
    form: str
    status: str
    seconds: float
    shares: dict[Hashable, float]

    @property
    def solved(self) -> bool:
        return self.status == "optimal"

    def error(self, exact: dict[str, str]) -> float:
        """The greatest relative error of a funded alternative's share."""
        truth = {x: float(Fraction(share)) for x, share in exact.items() if share != "0"}
        return max(abs(self.shares.get(x, math.inf) / share - 1) for x, share in truth.items())


def market_of(ballots: Iterable[tuple[Ballot, float]]) -> Market:
    """From ballots with their weights."""
    merged: defaultdict[frozenset[tuple[Hashable, float]], float] = defaultdict(float)
    for ballot, weight in ballots:
        if positive := [(x, value) for x, value in ballot if value > 0]:
            top = max(value for _, value in positive)
            merged[frozenset((x, value / top) for x, value in positive)] += weight
    alternatives = sorted({x for ballot in merged for x, _ in ballot}, key=str)
    column = {x: k for k, x in enumerate(alternatives)}
    cells = sorted((i, column[x], value) for i, ballot in enumerate(merged) for x, value in ballot)
    rows, columns, values = map(np.array, zip(*cells, strict=True))
    money = np.array(list(merged.values()), dtype=float)
    return Market(alternatives, rows, columns, values, money * len(alternatives) / money.sum())


def market_of_game(game: dict[str, Any]) -> Market:
    """From the output of `aliquot convert`."""
    return market_of(
        (
            [(x, float(Fraction(value))) for x, value in agent["values"].items()],
            agent.get("count", 1) * float(Fraction(agent.get("weight", 1))),
        )
        for agent in game["agents"]
    )


def program_of(market: Market, form: str) -> tuple[Any, Any]:
    """The convex program, and the expression of its prices."""
    price = cp.Variable(len(market.alternatives))
    agent = cp.Variable(len(market.money))
    if form == "log-price":
        cost = cp.sum(cp.exp(price)) + market.money @ agent
        bounds = [agent[market.rows] + price[market.columns] >= np.log(market.values)]
        return cp.Problem(cp.Minimize(cost), bounds), cp.exp(price)
    bounds = [
        cp.multiply(market.values, agent[market.rows]) <= price[market.columns],
        cp.sum(price) == len(market.alternatives),
    ]
    return cp.Problem(cp.Maximize(market.money @ cp.log(agent)), bounds), price


def attempt(market: Market, solver: str, form: str, time_limit: float) -> Attempt:
    """At cvxpy's default tolerances. The time is the solver's own, without cvxpy's."""
    problem, prices = program_of(market, form)
    limit = {"time_limit" if solver == "CLARABEL" else "time_limit_secs": time_limit}
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            problem.solve(solver=solver, **limit)
    except cp.SolverError:
        return Attempt(solver, form, "failed", math.nan, {})
    seconds = problem.solver_stats.solve_time + (problem.solver_stats.setup_time or 0)
    status = "time limit" if seconds >= time_limit else problem.status.replace("_", " ")
    found = prices.value is not None and 0 < prices.value.sum() < math.inf
    shares = (prices.value / prices.value.sum()).tolist() if found else []
    named = dict(zip(market.alternatives, shares, strict=found))
    return Attempt(solver, form, status, seconds, named)


def attempts(market: Market, time_limit: float) -> list[Attempt]:
    """Each solver in each form. Once one has succeeded, the rest get little more than its time."""
    results = []
    for form in FORMS:
        for solver in SOLVERS:
            results.append(attempt(market, solver, form, time_limit))
            if results[-1].solved:
                time_limit = min(time_limit, 1 + 1.2 * results[-1].seconds)
    return results


def read_with_pabutools(path: str) -> Market:
    from pabutools.election import parse_pabulib

    _, profile = parse_pabulib(path)
    kind = type(profile).__name__

    def values_of(ballot: Any) -> Sequence[tuple[Hashable, float]]:
        if kind.startswith("Approval"):
            return [(project.name, 1) for project in ballot]
        if kind.startswith("Ordinal"):
            return [(project.name, len(ballot) - k) for k, project in enumerate(ballot)]
        return [(project.name, float(points)) for project, points in ballot.items()]

    return market_of((values_of(ballot), 1) for ballot in profile)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file")
    parser.add_argument("solver", choices=SOLVERS)
    parser.add_argument("form", choices=FORMS)
    parser.add_argument("time_limit", type=float)
    arguments = parser.parse_args()
    market = read_with_pabutools(arguments.file)
    result = attempt(market, arguments.solver, arguments.form, arguments.time_limit)
    print(json.dumps({"status": result.status, "distribution": result.shares}))


if __name__ == "__main__":
    main()
