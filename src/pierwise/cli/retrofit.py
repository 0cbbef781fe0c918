"""`pierwise retrofit`."""

from pathlib import Path
from typing import Annotated

import typer

from pierwise import api
from pierwise.checks.doubting import codes_of, standing
from pierwise.cli.decisions import OnServer, Out, StudyFile, assessed_here_or_there
from pierwise.cli.outcome import MOST_ROWS, LanguageOption, Report, Workers, notes_on_inputs
from pierwise.cli.terminal import print_table, say
from pierwise.naming import short_name
from pierwise.reports.tables.retrofits import item_row, work_in_words, works_of
from pierwise.v1.result_pb2 import Programme, Result


def _print_options(result: Result) -> None:
    rows = []
    for structure in result.structures:
        rows += [[structure.id, structure.no_retrofit_because]] * bool(
            structure.no_retrofit_because
        )
        rows += [
            [
                structure.id,
                "\n".join(map(work_in_words, each.works)),
                f"{each.cost:,.0f}" if each.HasField("cost") else "",
                f"{each.ratio:.2f}",
                " ".join([short_name(each, "verdict"), *codes_of(standing(each.doubts))]),
            ]
            for each in structure.retrofits
        ]
    print_table(["Structure", "Works", ">Cost", ">Ratio after", "Verdict after"], rows[:MOST_ROWS])


def _print_programme(programme: Programme) -> None:
    print_table(
        ["Bridge", "Chosen", "Works", ">Cost", ">Risk removed", "Verdict after"],
        (
            [
                item.bridge_id,
                "yes" if item.is_chosen else f"no: {item.reason}",
                "\n".join(works_of(item)),
                f"{item.cost:,.0f}" if item.HasField("cost") else "",
                f"{item.risk_removed:.3g}",
                " ".join(str(item_row(item)[key]) for key in ("verdict_after", "doubts_after")),
            ]
            for item in programme.items[:MOST_ROWS]
        ),
    )
    of_budget = f" of {programme.budget:,.0f}" * programme.HasField("budget")
    basis = (
        "its annual rate of failing"
        if programme.by_annual_rate
        else "the share of its cases that fail plus the share that collapse"
    )
    say(
        f"The programme costs {programme.cost:,.0f}{of_budget}, and removes {programme.risk_removed:.3g} "
        f"of a risk of {programme.risk:.3g}. A bridge's risk is its weight times {basis}."
    )


def retrofit(
    study: StudyFile,
    budget: Annotated[
        float | None, typer.Option(min=0, help="In the currency of the study's unit costs.")
    ] = None,
    out: Out = Path("results"),
    report: Report = True,
    language: LanguageOption = "en",
    server: OnServer = None,
    workers: Workers = None,
) -> None:
    """Size the retrofits that would make each failing bridge pass, and choose among them."""
    loaded = api.for_retrofit(study, budget)
    result = assessed_here_or_there(
        loaded, study, out, server, workers, report=report, language=language
    )
    for note in notes_on_inputs(result):
        say(note)
    verdicts = [short_name(structure, "verdict") for structure in result.structures]
    if unknown := sum(verdict in ("review", "error", "not_assessed") for verdict in verdicts):
        say(f"Left out, as they neither pass nor fail: {unknown}. See {out / 'structures.csv'}.")
    if not (programme := api.retrofit_programme(result)).items:
        say("No structure fails, so there is nothing to retrofit.")
    elif loaded.analysis.retrofit.unit_costs:
        _print_programme(programme)
        say(f"All are in {out / 'programme.csv'}, and every option in {out / 'retrofits.csv'}.")
    else:
        _print_options(result)
        say(
            f"All are in {out / 'retrofits.csv'}. For a programme, give analysis.retrofit.unit_costs."
        )
