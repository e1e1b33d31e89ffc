"""Compressed files, archives and workbooks. All are made up."""

import bz2
import datetime
import gzip
import io
import lzma
import resource
import tarfile
import zipfile

import openpyxl
import pytest

import aliquot
from support import EXAMPLES, ROOT, run

pytestmark = pytest.mark.filterwarnings("ignore::aliquot.InputWarning")


def zstd(content):
    """A frame with one block that is stored as it is."""
    return b"\x28\xb5\x2f\xfd\x00\x50" + (8 * len(content) + 1).to_bytes(3, "little") + content


def zipped(content, *others):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.mkdir("głosy")
        for name in ("głosy/łódź", "__MACOSX/głosy/._łódź", *others):
            archive.writestr(name, content)
    return buffer.getvalue()


def tarred(content):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        member = tarfile.TarInfo("łódź")
        member.size = len(content)
        archive.addfile(member, io.BytesIO(content))
    return buffer.getvalue()


PACKINGS = {
    "gzip": gzip.compress,
    "two gzips": lambda content: gzip.compress(content[:9]) + gzip.compress(content[9:]),
    "xz": lambda content: lzma.compress(content, preset=0),
    "bzip2": bz2.compress,
    "zstd": zstd,
    "zip": zipped,
    "tar": tarred,
    "tar.gz": lambda content: gzip.compress(tarred(content)),
}


@pytest.mark.parametrize("pack", PACKINGS.values(), ids=PACKINGS)
def test_packed_files_are_read_as_plain_ones(pack, tmp_path):
    for name in ("town.pb", "town.json", "town.cat", "donations.csv"):
        assert aliquot.read(pack((EXAMPLES / name).read_bytes())) == aliquot.read(EXAMPLES / name)
    packed = tmp_path / "packed"
    packed.write_bytes(pack((EXAMPLES / "bakery.mps").read_bytes()))
    assert aliquot.read_mps(packed) == aliquot.read_mps(EXAMPLES / "bakery.mps")
    packed.write_bytes(pack(b"a,b\n1/4,3/4"))
    assert (
        run("aliquot", "decompose", "-", "--distribution", packed, input="a,b\n1,3").returncode == 0
    )


@pytest.mark.parametrize("name", ["gzip", "xz", "bzip2", "zip", "tar.gz"])
def test_damage_and_size_are_noticed(name):
    content = b"a,b\n" + b"".join(b"%d,1\n" % k for k in range(9000))
    packed = PACKINGS[name](content)
    flipped = bytearray(packed)
    flipped[len(packed) // 4] ^= 1
    for damaged in (packed[: len(packed) // 4], bytes(flipped)):
        with pytest.raises(aliquot.InputError, match="cannot be unpacked"):
            aliquot.read(damaged)
    with pytest.raises(aliquot.LimitError, match="unpacked: the size in bytes"):
        aliquot.read(packed, limits={"file-bytes": len(content) - 1})


def test_a_small_file_cannot_fill_the_memory(tmp_path):
    (tmp_path / "huge.gz").write_bytes(gzip.compress(b"1,1\n" * 2**20) * 2**10)
    cap = lambda: resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))  # noqa: E731
    done = run("aliquot", "info", tmp_path / "huge.gz", preexec_fn=cap)
    assert done.returncode == 3
    assert "--limit file-bytes" in done.stderr


def test_an_archive_must_hold_one_file():
    with pytest.raises(aliquot.InputError, match="holds 2 files"):
        aliquot.read(zipped(b"a\n1", "other.csv"))
    content = b"a\n1"
    for _ in range(5):
        content = gzip.compress(content)
    with pytest.raises(aliquot.InputError, match="again and again"):
        aliquot.read(content)


@pytest.mark.parametrize("name", ["made-up.xlsx", "made-up.ods"])
def test_workbooks_of_libreoffice_give_the_game_of_their_csv(name):
    path = ROOT / "tests" / "text" / "containers" / name
    ballots = b'voter,park,"pool, ""new""",library\n'
    ballots += b"A,10%,20%,70%\nB,7%,,93%\nC,50%,50%,\nD,12.345%,50%,50%"
    gifts = b"donor,project,amount\nAna,park,1.234\nAna,pool,0.3\nBen,pool,1200"
    assert aliquot.read(path, sheet="Ballots") == aliquot.read(ballots)
    assert aliquot.read(path, sheet="ballots", where="date=2024-03-02 09:30:00").agent_count == 1
    assert aliquot.read(path, sheet="ballots", where="voter=Ben  B.").agent_count == 1
    assert aliquot.read(path, sheet="Gifts 2024") == aliquot.read(gifts)
    assert aliquot.read(path, sheet="Gifts 2024", where={"paid": False}).agent_count == 1
    with pytest.raises(aliquot.InputError, match='sheets "Ballots", "Gifts 2024"; choose one'):
        aliquot.read(path)
    with pytest.raises(aliquot.InputError, match='no sheet "x"'):
        aliquot.read(path, sheet="x")


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.active.merge_cells("A1:C1")
    book.create_sheet("Empty")
    buffer = io.BytesIO()
    book.save(buffer)
    return buffer.getvalue()


def test_workbooks_of_openpyxl():
    head = ["A title; with, marks"], [], ["voter", "date", "a;b", "c"]
    day = datetime.date(2024, 3, 1)
    game = aliquot.read(workbook(*head, ["Ana", day, 0.1 + 0.2, 1e-7], ["Ben", day, 2**53, None]))
    assert game == aliquot.read(b'"a;b",c\n0.3,1e-7\n9007199254740992,')
    with pytest.raises(aliquot.InputError, match="cell D4: the formula has no stored result"):
        aliquot.read(workbook(*head, ["Ana", day, 1, "=1+1"]))
    with pytest.raises(
        aliquot.InputError, match='line 5: column "c": "2024-03-01" is not a number'
    ):
        aliquot.read(workbook(*head, ["Ana", day, 1, 1], ["Ben", day, 1, day]))
