"""The process that runs one task, and then ends.

It reads an Order, and sends cells whenever it has learnt some, so what is known before a time-out
or a crash is kept. None follows the last of them.

It is a fork, and most of a small task's time goes into copying the pages that it touches. So it
calls the extension directly, and leaves to the sweep whatever can be done there.
"""

import math
import os
import pickle
import resource
import signal
import sys
import time
from collections.abc import Iterator
from fractions import Fraction
from typing import Any, BinaryIO, TypeAlias, TypedDict

from aliquot import _core
from aliquot._errors import InputError, LimitError

#: Cells by column. Each is text, a number, a truth value or None.
Row: TypeAlias = dict[str, Any]

#: How the process says so, since GMP and FLINT have no way back.
OUT_OF_MEMORY_STATUS = 3

# The certificate is our own, and the game in it has passed the limits on input.
_UNLIMITED = dict.fromkeys(["file-bytes", "agents", "alternatives", "digits"], 2**62)


class Source(TypedDict, total=False):
    """The arguments of the extension's calls that make a game."""

    parse: tuple[bytes, str, Any, bool]
    generate: tuple[str, int, int, int, int, int | None, int]
    cloned: tuple[int]


class Order(TypedDict):
    """A Task as plain data."""

    source: Source
    variant: Row
    time_limit: float | None
    wants_certificate: bool


def run_next_task(orders: BinaryIO, replies: BinaryIO, memory_limit: int) -> int:
    """The exit status. It is 0 only if the order was read whole, and the reply is whole too."""

    def tell(cells: Row | None) -> None:
        replies.write(pickle.dumps(cells))
        replies.flush()

    if memory_limit:
        _limit_memory(memory_limit)
    try:
        for cells in _work_on(pickle.load(orders)):
            tell(cells)
    except InputError as error:
        tell({"status": "bad-input", "error": str(error)})
    except LimitError as error:
        tell({"status": "limit", "error": str(error)})
    except MemoryError:
        return OUT_OF_MEMORY_STATUS
    except EOFError:
        return os.EX_NOINPUT
    _start_alarm(None)
    tell({"peak_bytes": _peak_bytes()})
    tell(None)
    return 0


def _work_on(order: Order) -> Iterator[Row]:
    _start_alarm(order["time_limit"])
    election = _election_of(order["source"])
    variant = order["variant"]
    model = election.settled_model(variant["model"] or election.model())
    warnings = election.warnings()
    yield {
        "model": model,
        "warnings": "; ".join(warnings) or None,
        "agent_count": election.agent_count(),
        "group_count": election.group_count(),
        "alternative_count": len(election.alternatives()),
    }

    if variant["cap"] or variant["elasticity"] is not None:
        caps = (variant["cap"] or "").split()
        election, more = election.under(model, variant["elasticity"], None, caps)
        warnings += [warning for warning in more if not warning.startswith("--model")]
    method, guess, spend_all = variant["method"], variant["guess"], variant["spend_all"]
    start = time.perf_counter()
    solution, work, _ = _core.solve(
        election, model, method, guess, False, [], [], False, spend_all, None, None, 1
    )
    yield {
        "seconds": time.perf_counter() - start,
        "solve_peak_bytes": _peak_bytes(),
        "warnings": "; ".join(warnings) or None,
        **work,
    }

    _start_alarm(order["time_limit"])
    yield _outcome_of(election, solution.distribution())
    if model == "leontief" and election.is_in_paper(model):
        yield dict(solution.lengths(election))
    certificates = [solution.certificate(election, model)]
    if variant["audit"]:
        try:
            certificate, found = _core.audit(
                election, model, solution, guess, _core.max_audit_size, None
            )
        except (InputError, LimitError) as error:
            yield {"warnings": "; ".join([*warnings, str(error)])}
        else:
            certificates.append(certificate)
            yield _findings_of(election, found)
    if order["wants_certificate"]:
        yield {"certificate": certificates[-1]}
    yield _verdict_on(certificates)


def _election_of(source: Source) -> _core.Election:
    if "parse" in source:
        return _core.parse(*source["parse"])
    election = _core.generate(*source["generate"])
    return election.cloned(*source["cloned"]) if "cloned" in source else election


def _outcome_of(election: _core.Election, shares: list[Fraction]) -> Row:
    """The sweep makes the digest of `shares`."""
    named = zip(election.alternatives(), shares, strict=True)
    funded = [(id_, *share.as_integer_ratio()) for id_, share in named if share]
    cells: Row = {"shares": funded, "funded": len(funded)}
    caps = election.caps()
    if any(cap is not None for cap in caps):
        cells["unspent"] = float(1 - sum(shares))
        cells["full"] = sum(share == cap for share, cap in zip(shares, caps, strict=True))
    return cells


def _findings_of(election: _core.Election, found: _core.Audit) -> Row:
    price = found.price_of_anarchy
    return {
        "efficient": found.dominated_by is None,
        "gainers": _core.agents_in(election, found.gainers),
        "welfare": _rounded(found.welfare),
        "greatest_welfare": _rounded(found.greatest_welfare),
        "price_of_anarchy": None if price is None else _rounded(price),
    }


def _rounded(number: Fraction) -> float:
    return float(number) if number < sys.float_info.max else math.inf


def _verdict_on(certificates: list[str]) -> Row:
    start = time.perf_counter()
    for certificate in certificates:
        try:
            document = "the certificate", certificate.encode()
            proved, message = _core.check(document, None, None, None, False, _UNLIMITED)
        except InputError as error:
            proved, message = False, str(error)
        if not proved:
            break
    return {
        "status": "ok" if proved else "rejected",
        "error": None if proved else message,
        "certified": proved,
        "check_seconds": time.perf_counter() - start,
    }


def _start_alarm(seconds: float | None) -> None:
    """The signal ends the process wherever it is, even inside one long multiplication."""
    signal.setitimer(signal.ITIMER_REAL, min(seconds or 0, 1e8))


def _limit_memory(most_bytes: int) -> None:
    current, ceiling = resource.getrlimit(resource.RLIMIT_DATA)
    if current == resource.RLIM_INFINITY or most_bytes < current:
        resource.setrlimit(resource.RLIMIT_DATA, (most_bytes, ceiling))


def _peak_bytes() -> int | None:
    """On Linux, the peak of a fork starts at its own size."""
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak * 1024 if sys.platform == "linux" else None
