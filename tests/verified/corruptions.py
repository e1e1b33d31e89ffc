"""Seeded ways to spoil a certificate. Each takes one as a JSON value, and returns bytes."""

import copy
import json
import re
from fractions import Fraction

from checkers import ALL_MODELS, AUDITED_MODELS, CAPPED_MODELS, KNOWN, encode
from samples import caps_around, distribution_of, random_strategy, shares, split

from support import MODELS

ODD_VALUES = [
    *[None, True, [], {}, [0], {"a": 1}, {"0": 1}, {"00": 1}, "", "a", "\x1b[2J", "min", "max"],
    *[0, 1, -1, 2, 1.0, 0.5, 2**63 - 1, 2**63, "0", "-0", "+1", "01", "1.", ".5", "2/2", "1e0"],
    *["1/0", "1/-2", "1 ", "1/2e1", ".", "1e", "0x1", "1e100001", "0e-100001", "1e-300"],
    *[False, "infinite", 1000, 1001, "4/2", {"a": "infinite"}, {"9": "1e100001"}],
    *ALL_MODELS,
    *KNOWN,
]
ODD_KEYS = [
    *["name", "count", "weight", "lower", "upper", "description", "a", "0", "9", "\n"],
    *["caps", "model", "elasticity", "prices", "factor", "with_unspent"],
    *["profile", "dominated_by", "worst_profile", "price_of_anarchy"],
]
ODD_BYTES = [
    *(bytes([byte]) for byte in b'"\\/,:[]{}-+.eE019 \t\r\n\x00\x0c\x1b\x7f\x80\xc0\xff'),
    *[b"\xef\xbb\xbf", b"\xc3\xa9", b"\xed\xa0\x80", b"\\u0061", b"\\ud800", b"\\n", b"null"],
    *[b"e999999", b"e5000", b"[" * 70, b'"a":1,'],
]


def places(value):
    """Yields each container within the value, with each of its keys or positions."""
    if isinstance(value, dict | list):
        for key in list(value) if isinstance(value, dict) else range(len(value)):
            yield value, key
            yield from places(value[key])


def some_number(rng, value):
    return rng.choice([(h, k) for h, k in places(value) if re.fullmatch(r"[-/\d]+", str(h[k]))])


def change_model(rng, game):
    if game["version"] == 1:
        game["model"] = rng.choice(MODELS)
        return
    entry = rng.choice(game["agents"])
    entry["model"] = rng.choice(CAPPED_MODELS if game.get("caps") else ALL_MODELS)
    entry.pop("elasticity", None)
    if entry["model"] == "ces":
        entry["elasticity"] = rng.choice([2, 3])


def change_selection(rng, certificate):
    """What says which equilibrium it is."""
    name = rng.choice(certificate["game"]["alternatives"])
    prices = certificate.setdefault("prices", {})
    match rng.randrange(3):
        case 0:
            prices[name] = rng.choice(["infinite", "0", "1/2", "1", "9"])
        case 1:
            prices.pop(name, None)
        case _:
            spent = sum(map(Fraction, certificate["distribution"].values()))
            certificate["factor"] = str(rng.choice([1, 2, 1 / (spent or 1)]))


def change_findings(rng, audit):
    """One finding or witness takes the place of another."""
    game = audit["game"]
    k = rng.randrange(len(game["agents"]))
    match rng.randrange(7):
        case 0:
            audit["weights"][k] = rng.choice([0, 1, 2, "1/3"])
        case 1:
            key = rng.choice(["slopes", "optimum_slopes"])
            audit[key][k] = split(rng, rng.choice([0, 1, Fraction(1, 2)]), game["alternatives"])
        case 2:
            audit.pop("dominated_by", None)
        case 3:
            audit |= {"dominated_by": audit["optimum"], "slopes": audit["optimum_slopes"]}
            audit["weights"] = [1] * len(game["agents"])
        case 4:
            audit |= {"optimum": audit["distribution"], "optimum_slopes": audit["slopes"]}
            audit["greatest_welfare"] = audit["welfare"]
        case 5 if "profile" in audit and Fraction(audit["welfare"]):
            price = Fraction(audit["greatest_welfare"]) / Fraction(audit["welfare"])
            audit |= {"worst_profile": audit["profile"], "price_of_anarchy": str(price)}
        case _ if game.get("caps"):
            del game["caps"][rng.choice(sorted(game["caps"]))]
        case _:
            game["model"] = rng.choice(AUDITED_MODELS)


def change_cycle(rng, cycle):
    game, profiles = cycle["game"], cycle["profiles"]
    k = rng.randrange(len(game["agents"]))
    strategy = random_strategy(rng, game, shares(game)[k])
    match rng.randrange(4):
        case 0:
            change_model(rng, game)
        case 1:
            cycle["profiles"] = rng.choices(profiles, k=rng.randint(1, 2))
        case 2:
            rng.choice(profiles)[k] = strategy
        case _:
            for profile in profiles:
                profile[k] = strategy


def change_witness(rng, certificate):
    """It stays well formed and the sums stay right, so that the last rules have to decide."""
    changed = copy.deepcopy(certificate)
    if "program" in changed:
        vector = changed[rng.choice([key for key in ["primal", "dual", "ray"] if key in changed])]
        for k in rng.sample(range(len(vector)), rng.randint(min(1, len(vector)), len(vector))):
            vector[k] = str(Fraction(vector[k]) * rng.choice([-1, 0, 2]) + rng.choice([0, 0, 1]))
        return encode(changed)
    if change := {"audit": change_findings, "cycle": change_cycle}.get(changed["claim"]):
        change(rng, changed)
        return encode(changed)
    game = changed["game"]
    names, k = game["alternatives"], rng.randrange(len(game["agents"]))
    if rng.random() < 0.4:
        change_model(rng, game)
    elif changed["claim"] == "not-equilibrium":
        changed |= {"agent": k, "better_strategy": random_strategy(rng, game, shares(game)[k])}
    elif changed["claim"] == "not-decomposable":
        changed["distribution"] = random_strategy(rng, game, 1)
        changed["unaffordable"] = rng.sample(names, rng.randint(0, len(names)))
        if changed["version"] == 2:
            changed["with_unspent"] = rng.random() < 0.5
    elif changed["version"] == 2 and rng.random() < 0.4:
        change_selection(rng, changed)
    else:
        changed["profile"][k] = random_strategy(rng, game, shares(game)[k])
        changed["distribution"] = distribution_of(game, changed["profile"])
        for key in ["prices", "factor"]:
            changed.pop(key, None)
    if game.get("caps") and rng.random() < 0.5:
        paid = distribution_of(game, changed["profile"]) if "profile" in changed else {}
        game["caps"] = caps_around(rng, paid or dict.fromkeys(names, 0) | changed["distribution"])
    return encode(changed)


def change_number(rng, certificate):
    changed = copy.deepcopy(certificate)
    holder, key = some_number(rng, changed)
    old = Fraction(holder[key])
    new = rng.choice([-old, 2 * old, old + 1, old - 1, old + Fraction(1, 10**30), Fraction(0)])
    holder[key] = int(new) if isinstance(holder[key], int) and new.denominator == 1 else str(new)
    return encode(changed)


def change_structure(rng, certificate):
    """With several faults, the order in which they are met decides the exit status."""
    changed = copy.deepcopy(certificate)
    if rng.random() < 0.5:
        holder, key = some_number(rng, changed)
        holder[key] = "1e100001"
    for _ in range(rng.choice([1, 1, 2])):
        holder, key = rng.choice(list(places(changed)))
        odd = copy.deepcopy(rng.choice(ODD_VALUES))
        match rng.randrange(5):
            case 0:
                del holder[key]
            case 1 if isinstance(holder, dict):
                holder[rng.choice(ODD_KEYS)] = odd
            case 1:
                holder.append(copy.deepcopy(holder[key]))
            case _:
                holder[key] = odd
    return encode(changed)


def change_bytes(rng, certificate):
    text = json.dumps(certificate, ensure_ascii=rng.random() < 0.5).encode()
    for _ in range(rng.choice([1, 1, 2])):
        digits = [k for k, byte in enumerate(text) if chr(byte) in "0123456789"]
        at = rng.choice([rng.randrange(len(text)), rng.choice(digits) + rng.randrange(2)])
        new = rng.choice([b"", bytes([rng.randrange(256)]), b"%d" % rng.randrange(10)])
        text = text[:at] + rng.choice([new, rng.choice(ODD_BYTES)]) + text[at + rng.randrange(2) :]
    return text
