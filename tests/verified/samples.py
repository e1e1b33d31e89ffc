"""Seeded certificates from the engine, for made-up games and programs that are full of ties."""

import json
from fractions import Fraction

from checkers import encode

from support import MODELS, run

NAMES = ["a", "b", "c", "łąka", "🌳"]


def split(rng, whole, names):
    """A random division of the whole among some of the names."""
    chosen = rng.sample(names, rng.choice([1, 1, 2, len(names)]))
    parts = {name: rng.randint(1, 3) for name in chosen}
    return {name: str(whole * Fraction(part, sum(parts.values()))) for name, part in parts.items()}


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
    """Yields true certificates of all six claims."""
    output, given, proposal = (folder / name for name in ["out.json", "game.json", "plan.json"])

    def certify(*words, **options):
        ran = run("aliquot", *words, "--certificate", output, **options)
        assert ran.returncode in (0, 1), ran.stderr
        return json.loads(output.read_bytes())

    for model in MODELS * 10:
        given.write_bytes(encode(random_game(rng, model)))
        solved = certify("solve", given)
        yield solved
        game = solved["game"]
        profile = [split(rng, share, game["alternatives"]) for share in shares(game)]
        proposal.write_bytes(
            encode({"profile": profile, "distribution": distribution_of(game, profile)})
        )
        yield certify("verify", given, "--profile", proposal)
        yield certify("decompose", given, "--distribution", proposal)
    for _ in range(80):
        yield certify("lp", "-", input=random_program(rng))
