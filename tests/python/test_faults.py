"""Made-up files that stand for exports which were once misread, or refused."""

import json
import shlex
from fractions import Fraction

import pytest

import aliquot
from support import ROOT, fractions, run

FAULTS = ROOT / "tests" / "ballots" / "faults"


def call(command, line):
    return run("aliquot", command, *shlex.split(line), "--format", "json", cwd=FAULTS)


def funded(done):
    assert done.returncode == 0, done.stderr
    shares = fractions(json.loads(done.stdout)["distribution"])
    return " ".join(f"{id_}={share}" for id_, share in shares.items() if share)


@pytest.mark.parametrize(
    ("line", "advice", "shares"),
    [
        (
            "stake-column.csv",
            "--weight-column voting_power --ignore-column reason",
            "choice.1=3/7 choice.2=3/7 choice.3=1/7",
        ),
        (
            "single-choice.csv",
            "--alternative-column choice --weight-column balance",
            "1=1201/2000 3=499/2000 2=3/20",
        ),
        ("stake-left-out.csv", "--weight-column balance", "Kites=9/10 Boats=1/10"),
        (
            "tally-columns.csv --negatives zero",
            "--alternative-columns '[0-9]*'",
            "0=1/3 1=1/3 2=1/3",
        ),
        ("survey-metadata.csv", "--alternative-columns 'Q1_*'", "Q1_1=1/2 Q1_2=1/2"),
        ("worst-category-first.cat", "--category Approved", "1=1"),
        ("stakes.cat", "--weights-file stakes.dat", "1=1/50 2=1/50 3=24/25"),
        ("voter-weight.pb", "--weight-column weight", "11=4/5 12=1/10 13=1/10"),
        ("negative-points.pb", "--negatives zero", "a=1"),
    ],
)
def test_the_advice_gives_the_right_result_and_ends_the_doubt(line, advice, shares):
    assert advice in call("solve", line).stderr
    settled = call("solve", f"{line} {advice}")
    assert funded(settled) == shares
    assert advice.split()[0] not in settled.stderr


@pytest.mark.parametrize(
    ("line", "shares", "warning"),
    [
        ("date-as-alternative.csv", "0=2/3 1=1/3", ""),
        ("cumulative-default.pb", "a=1", "default_score"),
        ("other-scoring.pb", "a=1/2 b=1/3 c=1/6", 'scoring_fn is "Dowdall"'),
        ("abstain-cells.csv", "Kites=2/3 Boats=1/6 Drums=1/6", '"abstain" count as 0'),
        (
            "failed-payments.csv --where success=True --value-column amount --weights total",
            "Kites=1/2 Boats=1/2",
            "",
        ),
        ("ratings.csv", "10=5/11 20=5/22 30=7/22", ""),
        ("ballots.csv.gz", "a=1/3 b=2/3", ""),
        ("extra-field.pb", "1=1/2 2=1/2", "more fields than the header"),
        ("semicolon-in-title.pb", "11=1/3 12=1/3 13=1/3", "line 11: a project has more fields"),
    ],
)
def test_a_file_is_read_rightly(line, shares, warning):
    done = call("solve", line)
    assert funded(done) == shares
    assert warning in done.stderr if warning else not done.stderr


@pytest.mark.parametrize(
    ("command", "line", "message"),
    [
        ("solve", "invalid-after-overflow.json", "line 1: not valid JSON"),
        ("solve", "open-quote-in-title.pb", 'line 11: the title "Sit down benches" opens with a'),
        ("solve", "committee.abc.yaml", "abcvoting's YAML"),
        ("solve", "plan.lp", "CPLEX LP format"),
        ("lp", "plan.lp", "CPLEX LP format"),
        ("solve", "stakes.cat --category Liked", 'no category "Liked"; the file names "Approved"'),
        ("solve", "stakes.cat --category Approved --categories 1", "cannot both"),
        ("solve", "ratings.csv --weights-file stakes.dat", "does not apply to a table"),
        ("solve", "ratings.csv --sheet a", "only to a workbook"),
        ("solve", "ratings.csv --where userId=7", "--where keeps no row"),
        ("solve", "ratings.csv --where userId", "is not COLUMN=VALUE"),
        ("solve", "stake-column.csv --alternative-columns 'x*'", 'no column "x*"'),
        ("solve", "stake-left-out.csv --weight-column balance --weights total", "would replace"),
    ],
)
def test_a_file_is_refused_with_the_cause(command, line, message):
    done = call(command, line)
    assert done.returncode == 2
    assert message in done.stderr


@pytest.mark.parametrize(
    ("line", "objective", "warning"),
    [
        ("pulp-maximise.mps", "0", "--sense max"),
        ("pulp-maximise.mps --sense max", "12", ""),
        ("marker-bounds.mps --relax", "-5", "[0, 1]"),
        ("dollar-comment.mps", "-10", ""),
        ("text-after-end.mps", "-10", "after ENDATA"),
        ("sequence-numbers.mps", "-10", ""),
    ],
)
def test_a_program_is_read_rightly(line, objective, warning):
    done = call("lp", line)
    assert json.loads(done.stdout)["objective"] == objective
    assert warning in done.stderr if warning else not done.stderr


def test_convert_takes_the_options_of_programs_and_workbooks():
    for name in ("pulp-maximise.mps", "sequence-numbers.mps"):
        done = run("aliquot", "convert", "-", "--sense", "max", input=(FAULTS / name).read_text())
        assert '"sense": "max"' in done.stdout
    book = ROOT / "tests" / "text" / "containers" / "made-up.xlsx"
    assert '"library"' in run("aliquot", "convert", book, "--sheet", "Ballots").stdout


def test_the_roles_stand_above_the_table():
    assert run("aliquot", "solve", FAULTS / "ratings.csv").stdout.startswith(
        'Agents from column "userId"; alternatives from column "movieId"; '
        'values: column "rating".\n'
        'Left out: column "timestamp".\n'
    )


def test_python_and_sweeps_take_the_options(tmp_path):
    payments = FAULTS / "failed-payments.csv"
    for where in ({"success": True}, "success=true", ["success=True"]):
        assert (
            aliquot.read(payments, where=where, value_column="amount", weights="total").budget == 30
        )
    assert aliquot.read_mps(FAULTS / "pulp-maximise.mps", sense="max").maximize
    for line in (
        "failed-payments.csv --where success=True --value-column amount --cell-value x=1",
        "stake-column.csv --weight-column voting_power --alternative-columns choice.*",
        "stakes.cat --weights-file stakes.dat --category approved",
        "../../text/containers/made-up.ods --sheet Ballots",
    ):
        out = tmp_path / "table.csv"
        run("aliquot", "sweep", *line.split(), "--out", out, "--jobs", 1, cwd=FAULTS, check=True)
        assert ",ok," in out.read_text()


def test_weights_stay_exact_and_must_fit_the_ballots(tmp_path):
    weights = tmp_path / "stakes.dat"

    def read(text):
        weights.write_text(text)
        return aliquot.read(FAULTS / "stakes.cat", weights_file=weights)

    game = read(f"{{3}}: 1\n{{2,1}}: {2**53 + 1}, {2**53}")
    assert [group.weight for group in game.groups] == [2**53 + 1, 2**53, 1]
    with pytest.raises(aliquot.InputError, match=r"has 2 voters, but .* has 1 weight for it"):
        read("{1, 2}: 1\n3: 1")
    with pytest.raises(aliquot.InputError, match="1 weight too many"):
        read("{1, 2}: 1, 1\n3: 1, 1")


@pytest.mark.parametrize(
    "text",
    [
        "alternative;share\na;0,25\nb;0,75",
        "sep=|\na|b\n1/4|3/4",
        "\n\nalternative\tshare\na\t1/4\nb\t3/4",
    ],
)
def test_a_proposal_has_the_delimiters_of_ballots(tmp_path, text):
    (tmp_path / "shares.csv").write_text(text)
    done = run(
        "aliquot", "decompose", "-", "--distribution", tmp_path / "shares.csv", input="a,b\n1,3"
    )
    assert done.returncode == 0, done.stderr


@pytest.mark.filterwarnings("ignore::aliquot.InputWarning")
@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        ("iso2022_jp", "新しい公園と図書館"),
        (
            "iso8859_4",
            "Jaunā bibliotēka un bērnu rotaļu laukums pie ezera šajā daļā ir ļoti vajadzīgs",
        ),
        (
            "mac_latin2",
            "Nové dětské hřiště a veřejná knihovna v naší městské části přinesou užitek všem",
        ),
        ("cp1252", "café"),
    ],
)
def test_names_survive_their_encoding(encoding, title):
    assert aliquot.read(f"{title},b\n1,2\n".encode(encoding)).alternatives == (title, "b")


def test_words_in_cells_take_the_given_values():
    text = "voter,a,b\nAna,très bien,Bof\nBen,bof,non".encode()
    game = aliquot.read(text, cell_value={"Très bien": 2, "bof": "1/2", "non": 0})
    assert [group.values for group in game.groups] == [
        {"a": 2, "b": Fraction(1, 2)},
        {"a": Fraction(1, 2)},
    ]
