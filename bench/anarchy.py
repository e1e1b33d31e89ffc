"""A seeded search for small approval games with a high price of anarchy."""

import random
from fractions import Fraction
from pathlib import Path
from string import ascii_lowercase

import aliquot
from growth import StudyError
from timing import print_table

MODELS = ["linear", "leontief"]

Ballots = list[frozenset[str]]


def audit_of(ballots: Ballots, alternatives: str, model: str) -> tuple[Fraction, aliquot.Audit]:
    game = aliquot.Game([set(ballot) for ballot in ballots], alternatives=list(alternatives))
    audit = aliquot.audit(game, model=model)
    assert audit.price_of_anarchy is not None
    return audit.price_of_anarchy, audit


def climb(agents: int, alternatives: str, model: str, seed: int, steps: int) -> Ballots:
    """Changes one ballot at a time, and keeps each change that does not lower the price."""
    chance = random.Random(seed)

    def any_ballot() -> frozenset[str]:
        return frozenset(chance.sample(alternatives, chance.randint(1, len(alternatives))))

    ballots = [any_ballot() for _ in range(agents)]
    price = Fraction(0)
    for _ in range(steps):
        changed = ballots.copy()
        agent = chance.randrange(agents)
        flipped = ballots[agent] ^ {chance.choice(alternatives)}
        changed[agent] = flipped if flipped and chance.random() < 0.5 else any_ballot()
        if (found := audit_of(changed, alternatives, model)[0]) >= price:
            ballots, price = changed, found
    return ballots


def worst_found(
    agents: int, width: int, model: str, seeds: int, steps: int, folder: Path
) -> list[str]:
    """Its price and its ballots. Its certificate is checked, and kept."""
    alternatives = ascii_lowercase[:width]
    peaks = [climb(agents, alternatives, model, seed, steps) for seed in range(seeds)]
    worst = max(peaks, key=lambda ballots: audit_of(ballots, alternatives, model)[0])
    price, audit = audit_of(worst, alternatives, model)
    certificate = folder / f"anarchy-{model}-{agents}-{width}.json"
    audit.write_certificate(certificate)
    if not (verdict := aliquot.check(certificate)):
        raise StudyError(f"{certificate}: {verdict.message}")
    return [str(price), " ".join(sorted("".join(sorted(ballot)) for ballot in worst))]


def run(folder: Path, quick: bool) -> None:
    sizes = [(3, 3)] if quick else [(n, m) for n in (2, 3, 4, 6, 8) for m in (3, 5, 7)]
    seeds, steps = (1, 20) if quick else (5, 500)
    rows = [
        [str(n), str(m)]
        + [cell for model in MODELS for cell in worst_found(n, m, model, seeds, steps, folder)]
        for n, m in sizes
    ]
    titles = [title for model in MODELS for title in (f"`{model}`", "its ballots")]
    print_table(["agents", "alternatives", *titles], rows)
