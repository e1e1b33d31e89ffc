"""Linear programs, solved exactly by the simplex method."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal

from aliquot import _core
from aliquot._checker import Answer
from aliquot._display import Columns
from aliquot._errors import InputError, Located, warn_of
from aliquot._files import StrPath, inputs_among
from aliquot._numbers import Number, exact, exact_or_none, natural


@dataclass(frozen=True, kw_only=True)
class Variable:
    """A bound of None is infinite, so a variable is free unless it is given `lower=0`."""

    cost: Number = 0
    lower: Number | None = None
    upper: Number | None = None


@dataclass(frozen=True)
class Constraint:
    """lower <= the sum of coefficient * variable <= upper. `terms` goes by the variables' names."""

    terms: Mapping[str, Number]
    lower: Number | None = field(default=None, kw_only=True)
    upper: Number | None = field(default=None, kw_only=True)


@dataclass(frozen=True)
class LinearProgram:
    """Minimise or maximise `offset` plus the sum of cost * variable.

    `relaxed` records that it was read from a file whose integer variables are now continuous.
    """

    variables: Mapping[str, Variable]
    constraints: Mapping[str, Constraint]
    maximize: bool = field(default=False, kw_only=True)
    offset: Number = field(default=0, kw_only=True)
    name: str = field(default="", kw_only=True)
    _inputs: tuple[str, ...] = field(default=(), kw_only=True, repr=False, compare=False)
    relaxed: bool = field(default=False, kw_only=True, compare=False)

    def to_json(self) -> str:
        """As `aliquot convert` prints it, for `aliquot-check --program`."""
        return _core.program_json(_to_plain(self), bool(self.relaxed))


@dataclass(frozen=True, repr=False, kw_only=True)
class LpSolution(Answer):
    """An outcome and its witness. What does not apply is None or empty.

    `primal` is an optimal point, or a feasible one from which `ray` improves for ever. `dual` has
    the shadow prices, or the Farkas multipliers of an infeasible program.
    """

    outcome: Literal["optimal", "infeasible", "unbounded"]
    objective: Fraction | None
    primal: dict[str, Fraction]
    dual: dict[str, Fraction]
    ray: dict[str, Fraction]
    work: dict[str, int]

    def _heading(self) -> str:
        if self.objective is None:
            return f"The program is {self.outcome}."
        return f"The optimum is {_core.readable(self.objective)}."

    def _columns(self) -> Columns:
        parts = {"primal": self.primal, "dual": self.dual, "ray": self.ray}
        return {
            "part": [part for part, vector in parts.items() for _ in vector],
            "name": [name for vector in parts.values() for name in vector],
            "value": [value for vector in parts.values() for value in vector.values()],
        }


def read_mps(
    path: StrPath,
    *,
    relax: bool = False,
    sense: Literal["min", "max"] | None = None,
    limits: Mapping[str, int] | None = None,
) -> LinearProgram:
    """Reads fixed or free MPS. With `relax`, integer variables are read as continuous.

    `sense` replaces the file's.
    """
    plain, warnings, relaxed = _core.read_mps(os.fspath(path), bool(relax), limits or {}, sense)
    warn_of(warnings)
    return replace(_from_plain(plain), relaxed=relaxed, _inputs=inputs_among(path))


def klee_minty(dimension: int) -> LinearProgram:
    """The cube of `aliquot generate klee-minty`, whose optimum is -5^dimension."""
    return _from_plain(_core.klee_minty(natural("dimension", dimension)))


def solve_lp(
    program: LinearProgram, *, guess: bool = True, time_limit: float | None = None
) -> LpSolution:
    """With `guess`, floating point may propose the first basis. It decides nothing."""
    certificate, outcome, objective, primal, dual, ray, work = _core.solve_lp(
        _to_plain(program), bool(guess), time_limit
    )
    return LpSolution(
        outcome=outcome,
        objective=objective if outcome == "optimal" else None,
        primal=dict(zip(program.variables, primal, strict=bool(primal))),
        dual=dict(zip(program.constraints, dual, strict=bool(dual))),
        ray=dict(zip(program.variables, ray, strict=bool(ray))),
        work=work,
        _certificate=certificate,
        _inputs=program._inputs,
    )


def _from_plain(plain: "_core._Program") -> LinearProgram:
    title, maximize, offset, columns, rows = plain
    variables = {name: Variable(cost=c, lower=low, upper=up) for name, c, low, up in columns}
    names = list(variables)
    constraints = {
        name: Constraint({names[k]: factor for k, factor in terms}, lower=low, upper=up)
        for name, terms, low, up in rows
    }
    return LinearProgram(variables, constraints, maximize=maximize, offset=offset, name=title)


def _to_plain(program: LinearProgram) -> "_core._Program":
    positions = {name: k for k, name in enumerate(program.variables)}
    columns, rows = [], []
    for name, variable in program.variables.items():
        with Located(f"the variable {name!r}"):
            bounds = exact_or_none(variable.lower), exact_or_none(variable.upper)
            columns.append((name, exact(variable.cost), *bounds))
    for name, constraint in program.constraints.items():
        with Located(f"the constraint {name!r}"):
            if unknown := [key for key in constraint.terms if key not in positions]:
                raise InputError(f"{unknown[0]!r} is not among the variables")
            terms = [(positions[key], exact(factor)) for key, factor in constraint.terms.items()]
            bounds = exact_or_none(constraint.lower), exact_or_none(constraint.upper)
            rows.append((name, terms, *bounds))
    return program.name, bool(program.maximize), exact(program.offset), columns, rows
