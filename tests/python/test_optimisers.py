from fractions import Fraction

import pytest

import aliquot
from aliquot import Constraint, Cut, LinearProgram, Variable
from support import run


def test_an_optimum_comes_with_shadow_prices():
    program = LinearProgram(
        {"x": Variable(cost=1, lower=0), "y": Variable(cost=1, lower=0)},
        {
            "p": Constraint({"x": 2, "y": 1}, upper=1),
            "q": Constraint({"x": 0.5, "y": 1}, upper=0.5),
        },
        maximize=True,
    )
    solution = aliquot.solve_lp(program)
    third = Fraction(1, 3)
    assert (solution.outcome, solution.objective) == ("optimal", 2 * third)
    assert solution.primal == {"x": third, "y": third}
    assert solution.dual == {"p": third, "q": 2 * third}
    assert aliquot.check(solution)


def test_the_other_outcomes_have_witnesses():
    unbounded = aliquot.solve_lp(LinearProgram({"x": Variable(cost=1)}, {}))
    assert (unbounded.outcome, unbounded.objective) == ("unbounded", None)
    assert unbounded.ray["x"] < 0
    infeasible = aliquot.solve_lp(
        LinearProgram({"x": Variable(lower=1)}, {"c": Constraint({"x": 1}, upper=0)})
    )
    assert infeasible.outcome == "infeasible"
    assert aliquot.check(unbounded)
    assert aliquot.check(infeasible)
    with pytest.raises(aliquot.InputError, match="'c': 'y' is not among the variables"):
        aliquot.solve_lp(LinearProgram({}, {"c": Constraint({"y": 1})}))


def test_mps_files_are_read(tmp_path):
    path = tmp_path / "cube.mps"
    path.write_text(run("aliquot", "generate", "klee-minty", "--alternatives", 6).stdout)
    assert aliquot.read_mps(path) == aliquot.klee_minty(6)
    assert aliquot.solve_lp(aliquot.read_mps(path), guess=False).objective == -(5**6)


def only(target):
    """An oracle for a set of one point, which has no volume."""

    def oracle(point):
        return None if point == target else Cut([t - p for t, p in zip(target, point, strict=True)])

    return oracle


def test_the_ellipsoid_finds_a_set_without_volume():
    target = [Fraction(2, 7), Fraction(-3, 7)]
    search = aliquot.find_point(only(target), [-1, -1], [1, 1], denominator=10)
    assert search.point == target
    assert search.work["oracle_calls"] > 0
    assert not aliquot.find_point(only([5, 5]), [-1, -1], [1, 1], denominator=10)


@pytest.mark.parametrize(
    ("oracle", "error"),
    [
        (lambda point: 1 / 0, ZeroDivisionError),
        (lambda point: [1, 1], TypeError),
        (lambda point: Cut([1]), ValueError),
    ],
)
def test_a_faulty_oracle_raises(oracle, error):
    with pytest.raises(error):
        aliquot.find_point(oracle, [0, 0], [1, 1], denominator=10)
