"""The study of docs/study.md: how good equilibria are, and how soon best responses find them."""

import warnings
from collections.abc import Sequence
from pathlib import Path
from statistics import median
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

import aliquot
import anarchy
from growth import StudyError
from timing import print_table

MODELS = ["linear", "leontief", "l1"]
SETTINGS: dict[str, dict[str, Any]] = {
    "no caps": {},
    "`--cap cost`": {"cap": "cost"},
    "and `--spend-all`": {"cap": "cost", "spend_all": True},
}
MOST_GROUPS = 5_000  # For dynamics, whose rounds take minutes in a large approval election.

Rows = list[dict[str, Any]]


def audited(files: Sequence[Path], folder: Path) -> dict[tuple[str, str], Rows]:
    """For each model and setting, the certified audits. Each file without one is named."""
    found: dict[tuple[str, str], Rows] = {}
    for number, (setting, options) in enumerate(SETTINGS.items(), 1):
        models = ["leontief"] if options.get("spend_all") else MODELS
        table = aliquot.sweep(files, models=models, audit=True, progress=False, **options)
        table.write_csv(folder / f"audits-{number}.csv")
        for row in table.rows:
            if row["status"] == "rejected":
                raise StudyError(f"{row['file']}: {row['error']}")
            if row["certified"] and row["efficient"] is not None:
                found.setdefault((row["model"], setting), []).append(row)
            else:
                cause = row["error"] or row["warnings"]
                print(f"Left out: {Path(row['file']).name}, {row['model']}, {setting}: {cause}\n")
    return dict(sorted(found.items(), key=lambda item: MODELS.index(item[0][0])))


def spread(numbers: Sequence[float], form: str) -> str:
    if not numbers:
        return ""
    return f"{median(numbers):{form}} ({min(numbers):{form}} to {max(numbers):{form}})"


def prices_in(rows: Rows) -> list[float]:
    return [row["price_of_anarchy"] for row in rows if row["price_of_anarchy"] is not None]


def print_audits(audits: dict[tuple[str, str], Rows]) -> None:
    lines = []
    for (model, setting), rows in audits.items():
        dominated = [row for row in rows if not row["efficient"]]
        lines.append(
            [
                f"`{model}`",
                setting,
                f"{len(dominated)} of {len(rows)}",
                str(sum(not row["unspent"] for row in dominated)),
                spread([row["gainers"] / row["agent_count"] for row in dominated], ".0%"),
                spread([row["welfare"] / row["greatest_welfare"] for row in rows], ".0%"),
                spread(prices_in(rows), ".2f"),
            ]
        )
    titles = ["dominated", "of those, with all spent", "agents who gain", "welfare of the greatest"]
    print_table(["model", "setting", *titles, "price of anarchy"], lines)


def draw_audits(prices: Axes, welfare: Axes, audits: dict[tuple[str, str], Rows]) -> None:
    for (model, setting), rows in audits.items():
        colour = f"C{MODELS.index(model)}"
        style = ["-", "--", ":"][list(SETTINGS).index(setting)]
        if prices_in(rows):
            prices.ecdf(prices_in(rows), color=colour, label=model)
        parts = [row["welfare"] / row["greatest_welfare"] for row in rows]
        label = f"{model}, {setting.replace('`', '').removeprefix('and ')}"
        welfare.ecdf(parts, color=colour, linestyle=style, label=label)
    prices.set(xlabel="price of anarchy", ylabel="part of the elections at or below")
    welfare.set(xlabel="the equilibrium's welfare over the greatest", xlim=(0, 1))


def runs_of(files: Sequence[Path], rounds: int) -> dict[str, list[aliquot.Dynamics]]:
    runs: dict[str, list[aliquot.Dynamics]] = {model: [] for model in MODELS}
    for file in files:
        with warnings.catch_warnings(action="ignore", category=aliquot.InputWarning):
            game = aliquot.read(file)
        if len(game.groups) > MOST_GROUPS:
            print(f"Left out of the dynamics, for its size: {file.name}\n")
            continue
        for model in MODELS:
            runs[model].append(aliquot.dynamics(game, rounds, model))
            if not (verdict := aliquot.check(runs[model][-1])):
                raise StudyError(f"{file}: {verdict.message}")
    return runs


def print_runs(runs: dict[str, list[aliquot.Dynamics]], rounds: int) -> None:
    lines = []
    for model, all_runs in runs.items():
        ended = [len(run.rounds) for run in all_runs if run.outcome == "equilibrium"]
        last = [run.rounds[-1] for run in all_runs if run.outcome == "running" and run.rounds]
        lines.append(
            [
                f"`{model}`",
                f"{len(ended)} of {len(all_runs)}",
                spread(ended, ".0f"),
                str(sum(run.outcome == "cycle" for run in all_runs)),
                spread([float(state.distance) for state in last if state.distance], ".0e"),
                spread([state.bits for state in last], ".0f"),
            ]
        )
    titles = ["at an equilibrium", "after rounds", "in a cycle"]
    print_table(["model", *titles, f"the others' distance after {rounds}", "their bits"], lines)


def draw_runs(by_round: Axes, by_bits: Axes, runs: list[aliquot.Dynamics]) -> None:
    for run in runs:
        path = [state for state in run.rounds if state.distance]
        distances = [float(state.distance or 0) for state in path]
        by_round.semilogy(range(1, len(path) + 1), distances, "C1", linewidth=0.8)
        by_bits.loglog([state.bits for state in path], distances, "C1", linewidth=0.8)
    by_round.set(xlabel="round", ylabel="leontief: distance from the equilibrium")
    by_round.locator_params("x", integer=True)
    by_bits.set(xlabel="bits of the longest number")
    for axes in (by_round, by_bits):
        axes.set_ylim(1e-16, 2)


def run(files: Sequence[Path], folder: Path, quick: bool) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    rounds = 20
    figure = Figure(figsize=(9, 7), layout="constrained")
    (prices, welfare), (by_round, by_bits) = figure.subplots(2, 2)

    audits = audited(files, folder)
    print_audits(audits)
    draw_audits(prices, welfare, audits)
    readable = {row["file"] for rows in audits.values() for row in rows}
    runs = runs_of([file for file in files if str(file) in readable], rounds)
    print_runs(runs, rounds)
    draw_runs(by_round, by_bits, runs["leontief"])
    for axes in figure.axes:
        axes.grid(alpha=0.25)
        if axes.get_legend_handles_labels()[0]:
            axes.legend(fontsize=8)
    figure.savefig(folder / "study.png", dpi=90)
    anarchy.run(folder, quick)
