"""Seeded certificates from the engine, for made-up games and programs that are full of ties."""

import json
from fractions import Fraction

from checkers import ALL_MODELS, AUDITED_MODELS, CAPPED_MODELS, PRICED_MODELS, encode

from support import MODELS, run

NAMES = ["a", "b", "c", "łąka", "🌳"]


def split(rng, whole, names):
    """A random division of the whole among some of the names."""
    chosen = rng.sample(names, rng.choice([1, 1, 2, len(names)]))
    parts = {name: rng.randint(1, 3) for name in chosen}
    return {name: str(whole * Fraction(part, sum(parts.values()))) for name, part in parts.items()}


def random_strategy(rng, game, share):
    """Under caps she may keep some of her share."""
    part = rng.choice([1, 1, 1, Fraction(1, 2), 0]) if game.get("caps") else 1
    return split(rng, part * share, game["alternatives"])


def random_proposal(rng, game):
    profile = [random_strategy(rng, game, share) for share in shares(game)]
    return {"profile": profile, "distribution": distribution_of(game, profile)}


def caps_around(rng, distribution):
    """At least one cap. None is passed, and most are met."""
    chosen = rng.sample(sorted(distribution), rng.randint(1, len(distribution)))
    return {x: str(Fraction(distribution[x]) + rng.choice([0, 0, Fraction(1, 5)])) for x in chosen}


def shares(game):
    weights = [Fraction(entry.get("weight", 1)) for entry in game["agents"]]
    total = sum(e.get("count", 1) * w for e, w in zip(game["agents"], weights, strict=True))
    return [weight / total for weight in weights]


def distribution_of(game, profile):
    sums = dict.fromkeys(game["alternatives"], 0)
    for entry, strategy in zip(game["agents"], profile, strict=True):
        for name, amount in strategy.items():
            sums[name] += entry.get("count", 1) * Fraction(amount)
    return {name: str(amount) for name, amount in sums.items()}


def random_game(rng, model):
    names = rng.sample(NAMES, rng.randint(2, 4))
    agents = [
        {
            "count": rng.choice([1, 1, 2, 3]),
            "weight": rng.choice(["1", "1", "2", "1/2"]),
            "values": {x: rng.randint(1, 2) for x in rng.sample(names, rng.randint(1, len(names)))},
        }
        for _ in range(rng.randint(1, 4))
    ]
    header = {"format": "aliquot-game", "version": 1, "model": model}
    return header | {"alternatives": names, "agents": agents}


def random_game_2(rng, models, capped):
    """Its caps are a stand-in, for the caller to fit to a proposal."""
    game = random_game(rng, models[0]) | {"version": 2, "elasticity": rng.choice([2, 3])}
    for entry in game["agents"][1:]:
        entry["model"] = rng.choice(models)
        if entry["model"] == "ces" and rng.random() < 0.5:
            entry["elasticity"] = rng.choice([2, 5])
    return game | ({"caps": {game["alternatives"][0]: 1}} if capped else {})


def games(rng):
    """Yields a game, a proposal for it, and the options of each way to solve it."""
    for model in MODELS * 10:
        game = random_game(rng, model)
        yield game, random_proposal(rng, game), [[]]
    plain, both = [[]], [[], ["--spend-all"]]
    kinds = [
        *(([model], True, both if model in PRICED_MODELS else plain) for model in CAPPED_MODELS),
        (PRICED_MODELS, True, both),
        (CAPPED_MODELS, True, []),
        (["ces"], False, plain),
        (["l2"], False, plain),
        (ALL_MODELS[::-1], False, []),
    ]
    for models, capped, ways in kinds * 10:
        game = random_game_2(rng, models, capped)
        proposal = random_proposal(rng, game)
        if capped:
            game["caps"] = caps_around(rng, proposal["distribution"])
        yield game, proposal, ways


def audits(rng):
    """Yields a game, and a proposal for it or None for its equilibrium."""
    for model in AUDITED_MODELS * 4:
        game = random_game(rng, model)
        yield game, None
        yield game, random_proposal(rng, game)
        game = random_game_2(rng, [model], capped=True)
        proposal = random_proposal(rng, game)
        game["caps"] = caps_around(rng, proposal["distribution"])
        yield game, None
        yield game, proposal
        game = random_game_2(rng, rng.sample(AUDITED_MODELS, 3), capped=False)
        yield game, random_proposal(rng, game)


def random_chase(rng):
    """As in Example 6.1, convex agents follow others who avoid them. A third entry stands by."""
    names = rng.sample(NAMES, 4)
    both = {"count": rng.randint(1, 2), "values": dict.fromkeys(names[:2], 1)}
    agents = [
        both | {"model": rng.choice([*PRICED_MODELS, "l2"])},
        both | {"model": "convex"},
        {"model": rng.choice(MODELS[:4]), "values": {x: rng.randint(1, 2) for x in names[2:]}},
    ]
    header = {"format": "aliquot-game", "version": 2, "model": "linear", "elasticity": 2}
    return header | {"alternatives": names, "agents": rng.sample(agents, 3)}


def random_program(rng):
    """In free MPS."""
    rows = [f"r{k}" for k in range(rng.randint(1, 3))]
    columns = [f"x{j}" for j in range(rng.randint(1, 3))]
    lines = ["NAME made-up", "OBJSENSE", f" {rng.choice(['MIN', 'MAX'])}", "ROWS", " N cost"]
    lines += [f" {rng.choice('LGE')} {row}" for row in rows]
    lines += ["COLUMNS"]
    lines += [f" {x} {row} {rng.randint(-2, 3)}" for x in columns for row in ["cost", *rows]]
    lines += ["RHS", *(f" rhs {row} {rng.randint(-2, 4)}" for row in ["cost", *rows])]
    lines += ["BOUNDS"]
    for x in columns:
        lines += rng.choice([[], [f" FR b {x}"], [f" UP b {x} 3"], [f" LO b {x} -1"]])
    return "\n".join([*lines, "ENDATA", ""])


def certificates(rng, folder):
    """Yields true certificates of all eight claims."""
    output, given, proposal = (folder / name for name in ["out.json", "game.json", "plan.json"])

    def certify(*words, **options):
        ran = run("aliquot", *words, "--certificate", output, **options)
        assert ran.returncode in (0, 1), ran.stderr
        return json.loads(output.read_bytes())

    for game, proposed, ways in games(rng):
        given.write_bytes(encode(game))
        proposal.write_bytes(encode(proposed))
        for options in ways:
            yield certify("solve", given, *options)
        yield certify("verify", given, "--profile", proposal)
        yield certify("decompose", given, "--distribution", proposal)
    for _ in range(80):
        yield certify("lp", "-", input=random_program(rng))
    for game, proposed in audits(rng):
        given.write_bytes(encode(game))
        proposal.write_bytes(encode(proposed))
        yield certify("audit", given, *(["--distribution", proposal] if proposed else []))
    for _ in range(15):
        given.write_bytes(encode(random_chase(rng)))
        yield certify("dynamics", given, "--rounds", 10)
