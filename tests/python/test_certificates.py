"""What the checker proves on request, and of utilities, against twins written from the docs."""

import copy
import decimal
import itertools
import json
import math
import random
from decimal import Decimal
from fractions import Fraction

import pytest

import aliquot
from support import EXAMPLES, MODELS, answer, fractions, real_elections, run

TOWN = EXAMPLES / "town.json"
POWERS = {"concave": [None, "1/3", "0.999", "1e-40"], "convex": [None, "3/2", 7, "99.5"]}


def random_game(rng, values=(0, 1, 1, 2, 3), weights=(1, 2, 5)):
    ids = "abc"[: rng.randint(1, 3)]
    agents = [
        {
            "count": rng.randint(1, 2),
            "weight": str(rng.choice(weights)),
            "values": {x: str(rng.choice(values)) for x in ids} | {rng.choice(ids): "2"},
        }
        for _ in range(rng.randint(1, 3))
    ]
    header = {"format": "aliquot-game", "version": 1, "alternatives": list(ids)}
    return header | {"agents": agents}


@pytest.fixture
def load(tmp_path):
    def read(game):
        (tmp_path / "game.json").write_bytes(encoded(game))
        return aliquot.read(tmp_path / "game.json")

    return read


def encoded(document):
    return json.dumps(document, default=str).encode()


def holds(certificate, **options):
    return aliquot.check(encoded(certificate), **options).proved


def entries_of(game):
    """For each entry its count, one agent's share, and her positive values."""
    sizes = [(agent.get("count", 1), Fraction(agent.get("weight", 1))) for agent in game["agents"]]
    total = sum(count * weight for count, weight in sizes)
    return [
        (count, weight / total, {x: v for x, v in fractions(agent["values"]).items() if v})
        for (count, weight), agent in zip(sizes, game["agents"], strict=True)
    ]


def random_distribution(rng, ids, parts=(0, 1, 2, 7)):
    amounts = {x: rng.choice(parts) for x in ids} | {rng.choice(ids): 3}
    return {x: Fraction(amount) / sum(amounts.values()) for x, amount in amounts.items()}


def test_welfare_is_proved_just_for_the_best_of_all_pure_equilibria():
    rng, verdicts = random.Random(1), set()
    for _ in range(60):
        game = random_game(rng, values=(0, 1, 2, 2)) | {"model": "linear"}
        entries, candidates = entries_of(game), []
        for choice in itertools.product(game["alternatives"], repeat=len(entries)):
            funded = dict.fromkeys(game["alternatives"], 0)
            for x, (count, share, _) in zip(choice, entries, strict=True):
                funded[x] += count * share
            certificate = {"format": "aliquot-certificate", "version": 1, "claim": "equilibrium"}
            profile = [{x: entry[1]} for x, entry in zip(choice, entries, strict=True)]
            certificate |= {"game": game, "distribution": funded, "profile": profile}
            if holds(certificate):
                terms = (n * v * funded[x] for n, _, values in entries for x, v in values.items())
                candidates.append((sum(terms), certificate))
            else:
                assert not holds(certificate, welfare=True)
        greatest = max(welfare for welfare, _ in candidates)
        for welfare, certificate in candidates:
            assert holds(certificate, welfare=True) == (welfare == greatest)
            verdicts.add(welfare == greatest)
    assert verdicts == {True, False}


def test_amounts_are_proved_just_if_they_are_a_rounding(load):
    rng, verdicts = random.Random(2), set()
    for _ in range(40):
        game, unit = load(random_game(rng)), Fraction(rng.choice(["0.01", "0.25", "700"]))
        solved = aliquot.solve(
            game, rng.choice(MODELS), budget=rng.randint(1, 30) * unit, unit=unit
        )
        assert aliquot.check(solved, amounts=solved)
        result = json.loads(solved.to_json())
        budget, stated = Fraction(result["budget"]), fractions(result["amounts"])
        exact = [share * budget / unit for share in solved.distribution.values()]
        for shifts in itertools.product([-1, 0, Fraction(1, 2), 1], repeat=len(stated)):
            units = [a / unit + shift for a, shift in zip(stated.values(), shifts, strict=True)]
            is_rounding = sum(units) == budget / unit and all(
                u in (math.floor(e), math.ceil(e)) for u, e in zip(units, exact, strict=True)
            )
            amounts = {x: u * unit for x, u in zip(stated, units, strict=True)}
            verdict = aliquot.check(solved, amounts=encoded(result | {"amounts": amounts}))
            assert verdict.proved == is_rounding
            verdicts.add(is_rounding)
    assert verdicts == {True, False}


def test_a_result_must_be_that_of_the_certificate():
    solved = aliquot.solve(aliquot.read(TOWN))
    result = json.loads(solved.to_json())
    assert result == answer("solve", TOWN)
    for change, words in [
        ({"model": "l1"}, "the model"),
        ({"distribution": {"park": 1}}, "the share of"),
        ({"budget": "60000.01"}, "add up"),
        ({"budget": "-60000"}, "negative"),
        ({"unit": "1"}, "multiple of 1"),
        ({"left_over": "0.01"}, "left over"),
    ]:
        verdict = aliquot.check(solved, amounts=encoded(result | change))
        assert not verdict
        assert words in verdict.message
    for change in [{"unit": 0}, {"amounts": {"nowhere": 1}}, {"budget": None}]:
        with pytest.raises(aliquot.InputError):
            aliquot.check(solved, amounts=encoded(result | change))
    assert "unit" not in result
    assert "multiples of 1/100" in aliquot.check(solved, amounts=encoded(result)).message


def changed_programs(program):
    """Every program that differs in one number, bound or term, or in its sense or size."""
    yield program | {"sense": {"min": "max", "max": "min"}[program["sense"]]}
    yield program | {"offset": Fraction(program["offset"]) + 1}
    yield program | {"variables": [*program["variables"], {"cost": 0}]}
    yield program | {"constraints": program["constraints"][1:]}
    for part in ["variables", "constraints"]:
        for k, item in enumerate(program[part]):
            changes = [{key: Fraction(item.get(key, 0)) + 1} for key in ["lower", "upper"]]
            if part == "variables":
                changes.append({"cost": Fraction(item["cost"]) + Fraction(1, 10**30)})
            for column, factor in item.get("terms", {}).items():
                changes += [{"terms": item["terms"] | {column: f}} for f in (0, f"{factor}1")]
            items = [item | change for change in changes]
            items += [{n: item[n] for n in item if n != e} for e in ["lower", "upper"] if e in item]
            for other in items:
                yield program | {part: [*program[part][:k], other, *program[part][k + 1 :]]}


def test_a_certificate_is_about_just_its_own_program():
    bakery = aliquot.read_mps(EXAMPLES / "bakery.mps")
    assert bakery.to_json() == run("aliquot", "convert", EXAMPLES / "bakery.mps").stdout
    x = {"x": aliquot.Variable(cost=-1, lower=0)}
    unbounded = aliquot.LinearProgram(x, {"c": aliquot.Constraint({"x": 1}, lower=1)})
    infeasible = aliquot.LinearProgram(x, {"c": aliquot.Constraint({"x": 1}, upper=-1)})
    for program in [bakery, aliquot.klee_minty(3), unbounded, infeasible]:
        solution = aliquot.solve_lp(program)
        assert aliquot.check(solution, program=program).message.endswith("the given program.")
        for other in changed_programs(json.loads(program.to_json())):
            assert not aliquot.check(solution, program=encoded(other))

    respelt = json.loads(bakery.to_json())
    respelt["constraints"][1] |= {"terms": {"1": 2.0, "0": "0.5"}, "name": "stove"}
    assert aliquot.check(aliquot.solve_lp(bakery), program=encoded(respelt))


def test_a_relaxed_program_says_so(tmp_path):
    text = (EXAMPLES / "bakery.mps").read_text()
    (tmp_path / "whole.mps").write_text(text.replace(" UP ", " UI "))
    program = aliquot.read_mps(EXAMPLES / "bakery.mps", relax=True)
    with pytest.warns(aliquot.InputWarning):
        relaxed = aliquot.read_mps(tmp_path / "whole.mps", relax=True)
    assert (program.relaxed, relaxed.relaxed) == (False, True)
    assert "relaxed" in aliquot.check(aliquot.solve_lp(relaxed), program=relaxed).message


def real(number):
    return Decimal(number.numerator) / number.denominator


def utility_by_definition(model, values, amounts, power):
    """To the 200 digits of the context, where it is irrational."""
    total = sum(values.values())
    if model == "linear":
        return sum(v * amounts[x] for x, v in values.items())
    if model == "leontief":
        return min(amounts[x] / v for x, v in values.items())
    if model == "l1":
        return -sum(abs(amounts[x] - values.get(x, 0) / total) for x in amounts)
    if model == "cobb-douglas":
        return Fraction(math.prod(real(amounts[x]) ** real(v / total) for x, v in values.items()))
    return Fraction(sum(real(amounts[x]) ** real(power) for x in values))


def bounds_of(stated):
    pair = (stated["lower"], stated["upper"]) if isinstance(stated, dict) else (stated, stated)
    return tuple(map(Fraction, pair))


def restated(certificate, k, key, value):
    changed = copy.deepcopy(certificate)
    changed["agents"][k][key] = value
    return changed


@pytest.mark.parametrize("model", MODELS)
def test_a_utility_is_proved_just_within_bounds_that_hold_it(load, model):
    rng = random.Random(3)
    for _ in range(25):
        game = load(random_game(rng))
        amounts = random_distribution(rng, game.alternatives, (0, 1, 7, 10**9, Fraction(1, 10**9)))
        power = rng.choice(POWERS.get(model, [None]))
        certificate = json.loads(aliquot.utilities(game, amounts, model, power=power).certificate())
        assert holds(certificate)
        power = Fraction(certificate.get("power", 1))
        for k, (_, _, values) in enumerate(entries_of(certificate["game"])):
            with decimal.localcontext(prec=200):
                true = utility_by_definition(model, values, amounts, power)
            # Far finer than the engine's bounds, and than the checker's first precision.
            step = (abs(true) or 1) / Fraction(10 ** rng.randint(1, 150))
            for low, high in [(-1, 1), (1, 2), (-2, -1), (1, -1)]:
                bounds = {"lower": true + low * step, "upper": true + high * step}
                assert holds(restated(certificate, k, "utility", bounds)) == (low < 0 < high)


@pytest.mark.parametrize("model", MODELS)
def test_a_false_fair_share_is_refused(load, model):
    rng = random.Random(4)
    for _ in range(40):
        game = load(random_game(rng, values=(0, 1, 3, "1e-9", 10**9), weights=(1, 2, 10**12)))
        found = aliquot.utilities(game, model=model, power=rng.choice(POWERS.get(model, [None])))
        assert "at a Nash equilibrium" in aliquot.check(found).message
        certificate = json.loads(found.certificate())
        for k, agent in enumerate(certificate["agents"]):
            lower, upper = bounds_of(agent["fair_share"])
            step = (abs(upper) or 1) / Fraction(10**60)
            for false in [(upper + step, upper + 1), (lower - 1, lower - step)]:
                bounds = dict(zip(["lower", "upper"], false, strict=True))
                assert not holds(restated(certificate, k, "fair_share", bounds))


def test_no_witness_proves_a_false_cobb_douglas_share():
    rng = random.Random(5)
    found = aliquot.utilities(aliquot.Game([[1, 2], [1, 0]]), model="cobb-douglas")
    certificate = json.loads(found.certificate())
    # She secures most where the others' half does as little for her on either alternative.
    outcomes = [
        ((s / 20000, 1 - s / 20000), (s / 20000 + 0.5, 0.5 - s / 20000)) for s in range(10001)
    ]
    searched = max(min(a ** (1 / 3) * b ** (2 / 3) for a, b in pair) for pair in outcomes)
    assert float(found.fair_shares[0]) == pytest.approx(searched, abs=1e-4)
    ids = certificate["game"]["alternatives"]
    agent = certificate["agents"][0]
    for _ in range(60):
        own, odds = Fraction(rng.randint(1, 99), 200), Fraction(rng.randint(0, 20), 20)
        agent["strategy"] = dict(zip(ids, [own, Fraction(1, 2) - own], strict=True))
        agent["lottery"] = dict(zip(ids, [odds, 1 - odds], strict=True))
        for low, high in [(0, 1), (searched + 1e-4, 1), (0, searched - 1e-4)]:
            agent["fair_share"] = {"lower": low, "upper": high}
            assert holds(certificate) == (low < searched < high)
    agent["fair_share"] = {"lower": 0, "upper": 1}
    for key, amounts in [
        ("strategy", ["1/2", 0]),
        ("strategy", [1, "-1/2"]),
        ("strategy", ["1/2", "1/2"]),
        ("lottery", [2, -1]),
        ("lottery", [0, 0]),
    ]:
        assert not holds(restated(certificate, 0, key, dict(zip(ids, amounts, strict=True))))


def test_the_rest_of_a_utilities_certificate_is_checked():
    town = aliquot.read(TOWN)
    certificate = json.loads(aliquot.utilities(town, model="concave").certificate())
    assert not holds(certificate | {"power": "1/3"})
    assert not holds(certificate | {"profile": aliquot.solve(town, "linear").profile})
    assert not holds(certificate, game=town)
    for change in [{"power": 1}, {"agents": []}, {"game": json.loads(town.to_json())}]:
        with pytest.raises(aliquot.InputError):
            holds(certificate | change)
    del certificate["profile"]
    assert "stated distribution" in aliquot.check(encoded(certificate)).message
    assert not holds(certificate | {"distribution": {"park": 2}})
    certificate["game"]["model"] = "convex"
    for power in [1000, "999.5"]:
        tiny = {"power": power, "distribution": {"park": "1e-9000", "pool": "0." + "9" * 9000}}
        with pytest.raises(aliquot.LimitError):
            holds(certificate | tiny)


@pytest.mark.parametrize(("model", "method"), [("leontief", "market"), ("cobb-douglas", "lp")])
def test_only_the_ellipsoid_has_rounds(tmp_path, model, method):
    with pytest.raises(aliquot.InputError, match="ellipsoid"):
        aliquot.solve(aliquot.read(TOWN), model, method=method, round_certificates=tmp_path)


@pytest.mark.parametrize("model", ["leontief", "cobb-douglas", "concave"])
@pytest.mark.parametrize("weights", [(1,), (1, 2, 10**20 + 1)])
def test_each_round_is_certified_with_its_own_point(load, tmp_path, model, weights):
    rng, claims = random.Random(6), set()
    for k in range(8):
        game = load(random_game(rng, values=(0, 1, "3/2"), weights=weights))
        folder = tmp_path / str(k)
        steps = aliquot.solve(game, model, method="ellipsoid", round_certificates=folder).steps
        for step, file in zip(steps, sorted(folder.iterdir()), strict=True):
            certificate = json.loads(file.read_text())
            assert holds(certificate)
            claims.add(certificate["claim"])
            assert certificate.get("z0") == (step.z0 and str(step.z0))
            if step.point:
                point = certificate["point"]
                numbers = [*point["utilities"], *point["distribution"].values()]
                assert tuple(map(Fraction, numbers)) == step.point
            if step.z0 is None:
                for factor in [Fraction(999, 1000), Fraction(1001, 1000)]:
                    point["utilities"][0] = step.point[0] * factor
                    assert not holds(certificate)
    wanted = {"member", "empty"} if len(weights) == 1 else {"optimum"}
    assert claims >= {f"level-set-{kind}" for kind in wanted}


def may_pay(model, share, values, amounts, x):
    """The table in docs/questions.md."""
    others = [y for y in values if y != x]
    if model == "linear":
        return all(values[x] >= values[y] for y in others)
    if model == "concave":
        return all(amounts[x] <= amounts[y] for y in others)
    if model == "convex":
        return amounts[x] >= share and all(amounts[x] - share >= amounts[y] for y in others)
    if model == "l1":
        return amounts[x] <= values[x] / sum(values.values())
    return all(amounts[x] / values[x] <= amounts[y] / values[y] for y in others)


@pytest.mark.parametrize("model", MODELS)
def test_not_decomposable_is_checked_as_the_docs_say(load, model):
    rng, verdicts = random.Random(7), set()
    for _ in range(80):
        game = load(random_game(rng, values=(0, 0, 1, 2)))
        amounts = random_distribution(rng, game.alternatives)
        certificate = json.loads(aliquot.decompose(game, amounts, model).certificate())
        if certificate["claim"] != "not-decomposable":
            continue
        for listed in [certificate["unaffordable"], *([x] for x in amounts)]:
            held = sum(
                count * share
                for count, share, values in entries_of(certificate["game"])
                if any(may_pay(model, share, values, amounts, x) for x in listed if x in values)
            )
            is_short = held < sum(amounts[x] for x in listed)
            assert is_short or listed != certificate["unaffordable"]
            assert holds(certificate | {"unaffordable": listed}) == is_short
            verdicts.add(is_short)
    assert verdicts == {True, False}


def test_a_convex_agent_cannot_pay_for_less_than_her_share():
    no = aliquot.decompose(aliquot.Game([{"a"}, {"b"}]), {"a": "1/4", "b": "3/4"}, "convex")
    assert holds(json.loads(no.certificate()) | {"unaffordable": ["a"]})


@pytest.mark.data
@pytest.mark.parametrize("path", real_elections("pabulib"))
@pytest.mark.filterwarnings("ignore::aliquot.InputWarning")
def test_real_utilities_amounts_and_welfare_are_proved(path):
    game = aliquot.read(path)
    for model in MODELS:
        assert aliquot.check(aliquot.utilities(game, model=model))
    solved = aliquot.solve(game, "linear", welfare=True, budget=123456)
    assert aliquot.check(solved, welfare=True, amounts=solved)
