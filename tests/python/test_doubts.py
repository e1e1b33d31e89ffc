"""A column that is unlike its siblings is never silently an alternative. All tables are made up."""

import os
import random
import warnings
from pathlib import Path

import pytest

import aliquot

SEEDS = range(25)
SYLLABLES = ["ka", "ró", "mu", "zel", "вин", "ost", "園", "pi", "lå", "dra"]


def word(rng):
    return "".join(rng.sample(SYLLABLES, 4)).capitalize()


def shares(rng, width):
    cuts = sorted(rng.choices(range(101), k=width - 1))
    return [high - low for low, high in zip([0, *cuts], [*cuts, 100], strict=True)]


BALLOTS = {
    "approvals": lambda rng, width: [int(rng.random() < 0.4) for _ in range(width)],
    "ratings": lambda rng, width: rng.choices(range(1, 6), k=width),
    "points": lambda rng, width: [rng.randint(1, 9) * (rng.random() < 0.4) for _ in range(width)],
    "shares": shares,
}
INTRUDERS = {
    "scale": lambda rng, k, row: round(rng.lognormvariate(8, 1)),
    "kind": lambda rng, k, row: f"{rng.uniform(1, 5):.4f}",
    "sum": lambda rng, k, row: sum(row),
    "count": lambda rng, k, row: sum(map(bool, row)),
    "seconds": lambda rng, k, row: 1_700_000_000 + rng.randrange(10**6),
    "days": lambda rng, k, row: f"{rng.randint(1, 28)}.{rng.randint(1, 12)}.2024",
    "number": lambda rng, k, row: k + 1,
    "id": lambda rng, k, row: k * 37 % 101 + 1,
    "constant": lambda rng, k, row: 3,
    "full": lambda rng, k, row: rng.randint(1, max(*row, 1)),
}


def clean_table(rng, style):
    width, height = rng.randint(3, 9), rng.randint(20, 90)
    titles = set()
    while len(titles) < width + 1:
        titles.add(word(rng))
    rows = [BALLOTS[style](rng, width) for _ in range(height)]
    spare, *titles = rng.sample(sorted(titles), width + 1)
    return spare, titles, [row for row in rows if any(row)]


def csv_of(titles, rows):
    lines = [["voter", *titles], *([f"v{k}", *row] for k, row in enumerate(rows))]
    return "\n".join(",".join(map(str, line)) for line in lines).encode()


def remarks_on(source, **options):
    """The warnings or the error."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            aliquot.read(source, **options)
        except aliquot.InputError as error:
            return str(error)
    return "\n".join(str(one.message) for one in caught if "abstains" not in str(one.message))


@pytest.mark.parametrize("style", BALLOTS)
def test_clean_tables_draw_no_doubt(style):
    for seed in range(200):
        _, titles, rows = clean_table(random.Random(seed), style)
        assert not remarks_on(csv_of(titles, rows)), seed


@pytest.mark.parametrize(
    ("style", "kind"),
    [
        (style, kind)
        for style in BALLOTS
        for kind in INTRUDERS
        if (style, kind) != ("ratings", "full")
    ],
)
def test_an_odd_column_is_named(style, kind):
    for seed in SEEDS:
        rng = random.Random(seed)
        title, titles, rows = clean_table(rng, style)
        at = rng.randint(0, len(titles))
        titles.insert(at, title)
        for k, row in enumerate(rows):
            row.insert(at, INTRUDERS[kind](rng, k, row))
        text = csv_of(titles, rows)
        assert f'column "{title}"' in remarks_on(text), seed
        assert not remarks_on(text, ignore_columns=[title]), seed


@pytest.mark.parametrize(
    "pattern", ["Q4_{}", "{}", "opcja.{}", "Combien ? [n{}x]", "Проект {}: парк"]
)
def test_a_title_that_breaks_the_pattern_is_named(pattern):
    for seed in SEEDS:
        rng = random.Random(seed)
        title, titles, rows = clean_table(rng, "ratings")
        titles = [pattern.format(k) for k in range(len(titles))]
        assert not remarks_on(csv_of(titles, rows))
        text = csv_of([*titles, title], [[*row, rng.randint(1, 5)] for row in rows])
        assert f'column "{title}"' in remarks_on(text)
        assert not remarks_on(text, alternative_columns="*")


def test_a_number_for_each_agent_may_be_her_weight():
    for seed in SEEDS:
        rng = random.Random(seed)
        title, titles, rows = clean_table(rng, "ratings")
        lines = [
            f"v{k},{stake},{project},{points}"
            for k, (row, stake) in enumerate((row, rng.randint(1, 999)) for row in rows)
            for project, points in zip(titles, row, strict=True)
        ]
        rng.shuffle(lines)
        text = "\n".join([f"voter,{title},project,points", *lines]).encode()
        assert f'column "{title}" is left out' in remarks_on(text)
        assert not remarks_on(text, weight_column=title)


def test_a_long_table_of_numbers_is_noticed():
    rng = random.Random(1)
    rows = [
        f"{user},{film},{rng.randint(1, 5)}"
        for user in range(30)
        for film in rng.sample(range(20), 8)
    ]
    text = "\n".join(["Nutzer,Film,Urteil", *rows]).encode()
    assert "--agent-column Nutzer --alternative-column Film" in remarks_on(text)


def test_sorted_users_are_noticed_however_sparse():
    rng = random.Random(1)
    rows = [f"{user},{film},3" for user in range(300) for film in rng.sample(range(9000), 20)]
    assert "--agent-column u --alternative-column f" in remarks_on(
        "\n".join(["u,f,r", *rows]).encode()
    )


def test_values_that_change_nothing_may_be_weights():
    text = "\n".join(["voter,choice,votes", *(f"v{k},p{k % 2},{k + 1}" for k in range(9))]).encode()
    assert "--weight-column votes" in remarks_on(text)
    assert not remarks_on(text, weight_column="votes")


def test_a_survey_has_its_questions_under_the_header():
    text = b"ResponseId,Q1_1,Q1_2,Q1_3\nResponse,Park?,Pool?,Path?\n{a},{b},{c},{d}\nR_a,1,2,0"
    with pytest.warns(aliquot.InputWarning, match="2 more rows of words"):
        assert aliquot.read(text) == aliquot.read(b"Q1_1,Q1_2,Q1_3\n1,2,0")


@pytest.mark.parametrize("header", ["Voter,Kites,Boats,Voting Power", "adres,Latawce,Łodzie,saldo"])
def test_in_a_small_table_a_title_may_show_the_weights(header):
    assert "--weight-column" in remarks_on(f"{header}\nA,1,2,3\nB,2,0,1".encode())


@pytest.mark.parametrize(
    ("first", "last", "is_doubted"),
    [
        ("Score -1", "Score 1", True),
        ("Non", "Oui", True),
        ("Yes", "No", False),
        ("Rank 1", "Rank 2", False),
    ],
)
def test_categories_may_run_from_the_worst(first, last, is_doubted):
    text = (
        f"# NUMBER ALTERNATIVES: 2\n# CATEGORY NAME 1: {first}\n# CATEGORY NAME 2: {last}\n1: 1, 2"
    )
    assert ("--category" in remarks_on(text.encode())) == is_doubted
    assert not remarks_on(text.encode(), categories=1)


def test_remarks_and_hashes_are_no_values():
    rows = [f"0x{k}z,{k % 2 + 1},{k + 1}.5,hash{k},{'ok' * (k < 2)}" for k in range(9)]
    text = "\n".join(["address,choice,vp,receipt,reason", *rows]).encode()
    assert "--alternative-column choice --weight-column vp" in remarks_on(text)
    assert not remarks_on(text, alternative_column="choice", weight_column="vp")


def test_an_id_may_be_that_of_the_row():
    text = b"id,mittente,progetto,importo\n1,Ana,a,5\n2,Ana,b,2\n3,Ben,a,1"
    assert "--agent-column mittente" in remarks_on(text)
    assert not remarks_on(text, agent_column="mittente")


@pytest.mark.data
@pytest.mark.skipif(not os.environ.get("ALIQUOT_DATA"), reason="ALIQUOT_DATA is not set")
def test_real_tables_draw_no_doubt():
    files = sorted(Path(os.environ["ALIQUOT_DATA"], "tables").glob("*.csv"))
    assert files
    for file in files:
        is_unclear = "--first-column" in remarks_on(file)
        options = {"first_column": "agents"} if is_unclear else {}
        remarks = remarks_on(file, negatives="zero", **options)
        assert "-column" not in remarks, remarks
