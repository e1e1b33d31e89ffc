"""`aliquot sweep`. The program hands its process over to `main`."""

import argparse
import gc
import io
import logging
import re
import signal
import sys
import traceback
from itertools import product
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn, TextIO, cast, get_args, get_type_hints

from aliquot import _core
from aliquot._errors import Error, InputError
from aliquot._files import Roles
from aliquot._sources import ReadOptions
from aliquot._sweep.run import sweep
from aliquot._sweep.tasks import Generated
from aliquot._words import flag_of

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

_EPILOGUE = """\
A LIST has commas between its items; in a list of numbers, 1..5 is a range. Every combination is a
task. Run the same command again to resume.

Examples:
  aliquot sweep elections/*.pb --model leontief,l1 --out study.csv
  aliquot sweep --family sparse --agents 10,100 --seed 1..5 --out grid.csv

Exit codes: 0 the table is written, whatever its rows say; 2 a wrong call; 3 a failed write or a
lost cluster; 4 a bug, such as a certificate that the checker rejected."""

_SIZES = ["agents", "alternatives", "seed", "value_bits", "weight_bits", "ballot_length"]
_REPEATED_READ_OPTIONS = {
    "alternative_columns": "GLOB",
    "ignore_columns": "COLUMN",
    "where": "COLUMN=VALUE",
    "cell_value": "WORD=NUMBER",
    "category": "NAME",
}
_PLAIN_READ_OPTIONS = {
    name: str if name == "weights_file" else hint
    for name, hint in get_type_hints(ReadOptions).items()
    if name not in (*_REPEATED_READ_OPTIONS, "limits", "threads")
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}; see aliquot sweep --help")


class _ForgivingFile(io.FileIO):
    """A reader that leaves early, as `head` does, is ordinary. The rest is dropped."""

    def write(self, data: "ReadableBuffer", /) -> int:
        try:
            return super().write(data)
        except BrokenPipeError:
            return memoryview(data).nbytes


def _forgiving(stream: TextIO) -> TextIO:
    file = _ForgivingFile(stream.fileno(), "w", closefd=False)
    return io.TextIOWrapper(file, stream.encoding, stream.errors, write_through=True)


def main() -> int:
    sys.stdout = sys.stdout and _forgiving(sys.stdout)  # None if it is closed.
    sys.stderr = sys.stderr and _forgiving(sys.stderr)
    gc.freeze()  # Spares the collections, at exit too, all that was imported.
    logging.disable()  # Dask logs tracebacks for failures that it also raises.
    try:
        return _run(_parser().parse_intermixed_args())
    except (InputError, ImportError) as error:
        return _fail(2, error)
    except (Error, OSError) as error:
        return _fail(3, error)
    except Exception:
        print(f"aliquot: this is a bug: {traceback.format_exc()}", end="", file=sys.stderr)
        return 4
    except KeyboardInterrupt:
        print("aliquot: interrupted; the same command resumes the sweep", file=sys.stderr)
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        signal.raise_signal(signal.SIGINT)  # This tells a calling shell to stop its loop as well.
        raise


def _fail(status: int, error: BaseException) -> int:
    text = str(error).encode(errors="backslashreplace").decode()
    print(f"aliquot: error: {_core.printable(text)}", file=sys.stderr)
    return status


def _run(call: argparse.Namespace) -> int:
    inputs = [*call.files, *_generated(call)]
    if not inputs:
        raise InputError("name some files, or a --family; see aliquot sweep --help")
    if Path("/dev/stdout").is_file() and Roles(call.files).of("/dev/stdout"):
        raise InputError("standard output is one of the inputs")
    table = sweep(
        inputs,
        models=call.model,
        methods=call.method,
        guesses=call.guess,
        read_options=_read_options(call),
        time_limit=call.time_limit,
        out=call.out,
        certificates=call.certificates,
        jobs=call.jobs,
        cluster=call.scheduler,
        progress=sys.stderr.isatty() if call.progress is None else call.progress,
        cap=call.cap,
        spend_all=call.spend_all,
        elasticity=call.elasticity,
        audit=call.audit,
    )
    print(table._heading())
    return 4 if any(row["status"] == "rejected" for row in table.rows) else 0


def _generated(call: argparse.Namespace) -> list[Generated]:
    axes = {name: given for name in [*_SIZES, "cloned"] if (given := getattr(call, name))}
    if axes and not call.family:
        raise InputError(f"{flag_of(next(iter(axes)))} needs --family")
    return [
        Generated(family, **dict(zip(axes, choice, strict=True)))
        for family, *choice in product(call.family, *axes.values())
    ]


def _read_options(call: argparse.Namespace) -> ReadOptions:
    options = {
        name: getattr(call, name) for name in [*_PLAIN_READ_OPTIONS, *_REPEATED_READ_OPTIONS]
    }
    options["limits"] = dict(call.limit) or None
    return cast(ReadOptions, {name: value for name, value in options.items() if value is not None})


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="aliquot sweep",
        usage="aliquot sweep [OPTIONS] [FILE ...] --out FILE.csv",
        description="Solve many games, here or on a Dask cluster, and check each certificate.",
        epilog=_EPILOGUE,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    add = parser.add_argument
    add("files", nargs="*", metavar="FILE", help="Any input of aliquot solve")
    add("--out", required=True, metavar="FILE.csv", help="The table, with a row for each task")
    add("--certificates", metavar="FOLDER", help="Keep the certificates there")
    add("--model", type=_words, metavar="LIST", help="Default: each game's own")
    add("--method", type=_words, default=["market"], metavar="LIST", help="Default: market")
    add("--guess", type=_answers, default=[True], metavar="LIST", help="yes, no or yes,no")
    add("--cap", action="append", help="cost, an amount, or a percentage such as 10%%")
    add("--spend-all", action="store_true", help="Raise all shares until the budget is used")
    add("--elasticity", type=int, metavar="K", help="For the ces model")
    add("--audit", action="store_true", help="Record efficiency and welfare, as aliquot audit does")
    add("--time-limit", type=float, metavar="SECONDS", help="For each solve, and for each check")
    add("--jobs", type=int, metavar="NUMBER", help="Tasks at once (default: one for each core)")
    add("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster instead")
    add("--progress", action=argparse.BooleanOptionalAction, help="Default: on a terminal")

    add = parser.add_argument_group("made-up games, as for aliquot generate").add_argument
    add("--family", type=_words, default=[], metavar="LIST")
    for name in _SIZES:
        add(flag_of(name), type=_numbers, metavar="LIST")
    add("--cloned", type=_answers, metavar="LIST", help="Solve the cloned game: yes, no or yes,no")

    add = parser.add_argument_group("reading files, as for aliquot solve").add_argument
    for name, hint in _PLAIN_READ_OPTIONS.items():
        choices = get_args(hint)
        add(flag_of(name), type=str if choices else hint, choices=choices or None)
    for name, placeholder in _REPEATED_READ_OPTIONS.items():
        add(flag_of(name), dest=name, action="append", metavar=placeholder)
    add("--limit", type=_limit, action="append", default=[], metavar="NAME=NUMBER")
    return parser


def _words(text: str) -> list[str]:
    return text.split(",")


def _answers(text: str) -> list[bool]:
    if not set(_words(text)) <= {"yes", "no"}:
        raise argparse.ArgumentTypeError(f"{text!r} is not yes, no or yes,no")
    return [word == "yes" for word in _words(text)]


def _numbers(text: str) -> list[int]:
    numbers: list[int] = []
    for word in _words(text):
        ends = re.fullmatch(r"([0-9]{1,20})(?:\.\.([0-9]{1,20}))?", word)
        span = range(int(ends[1]), int(ends[2] or ends[1]) + 1) if ends else None
        if not span or span.stop - span.start > 10**6:
            raise argparse.ArgumentTypeError(
                f"{word!r} is neither a whole number nor a range of up to a million, such as 1..5"
            )
        numbers += span
    return numbers


def _limit(text: str) -> tuple[str, int]:
    parts = re.fullmatch(r"([a-z-]+)=([0-9]{1,19})", text)
    if not parts:
        raise argparse.ArgumentTypeError(f"{text!r} is not NAME=NUMBER")
    return parts[1], int(parts[2])
