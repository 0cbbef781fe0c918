"""The report: one HTML file that loads nothing from anywhere."""

import itertools
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from pierwise.checks.structures import severity
from pierwise.kinds import kind_of
from pierwise.naming import short_name
from pierwise.reports.plots.by_kind import plots_of
from pierwise.reports.plots.style import Plot
from pierwise.reports.tables.decisions import inspection_table, intensity_unit
from pierwise.reports.tables.doubts import not_covered_names
from pierwise.reports.tables.variants import comparisons
from pierwise.reports.templating import environment
from pierwise.responses.histories import HistoryOf
from pierwise.retrofitting.programme import programme_of
from pierwise.v1.result_pb2 import CaseResult, Result, StructureResult

_MOST_RANKED = 10_000
_MOST_PLOT_BYTES = 10e6  # for each 100 structures that are set out


class _Detail(NamedTuple):
    structure: StructureResult
    worst_of_each_input: list[CaseResult]
    cases: list[CaseResult]
    plots: list[Plot]


def _method(structure: StructureResult) -> str:
    is_plain_pipe = structure.description.HasField("ultimate_strain")
    if structure.definition.column.HasField("concrete"):
        return "concrete"
    return "pipe" if is_plain_pipe else kind_of(structure.definition).name


def _details(result: Result, history_of: HistoryOf, most: int, language: str) -> Iterator[_Detail]:
    shown = [s for s in result.structures if s.HasField("description")][:most]
    ids = {structure.id for structure in shown}
    by_input: dict[str, dict[int, list[CaseResult]]] = defaultdict(lambda: defaultdict(list))
    for case in result.cases:
        if case.structure in ids:
            by_input[case.structure][case.input].append(case)
    room = _MOST_PLOT_BYTES * max(1, most / 100)
    for structure in shown:
        worst = [max(cases, key=severity) for _, cases in sorted(by_input[structure.id].items())]
        history = history_of(structure.governing_case.response_key) if structure.cases else None
        own = [case for cases in by_input[structure.id].values() for case in cases]
        plots = plots_of(result, structure, own, history, language) if room > 0 else []
        room -= sum(len(plot.uri) for plot in plots)
        yield _Detail(structure, worst, own, plots)


def _not_covered(result: Result) -> tuple[list[str], set[str]]:
    """What no verdict covers, and what only some of them do not."""
    each = {tuple(not_covered_names(s.not_covered)) for s in result.structures if s.cases}
    common = [name for name in next(iter(each), ()) if all(name in own for own in each)]
    return common, {name for own in each for name in own} - {*common}


def render_report(
    template: str, result: Result, history_of: HistoryOf, most_details: int, language: str
) -> str:
    details, ranking = (
        list(_details(result, history_of, most_details, language)),
        result.structures[:_MOST_RANKED],
    )
    return (
        environment(language)
        .get_template(template)
        .render(
            result=result,
            verdicts=Counter(short_name(structure, "verdict") for structure in result.structures),
            synthetic=[motion.id for motion in result.motions if motion.synthetic],
            methods=set(map(_method, result.structures)),
            ranking=ranking,
            not_covered=_not_covered(result),
            inspections=list(itertools.islice(inspection_table(result).rows, _MOST_RANKED)),
            details=details,
            comparisons=comparisons(result, most_details),
            programme=programme_of(result),
            unit=intensity_unit(result),
            detailed={detail.structure.rank for detail in details},
            modelled=sum(structure.HasField("description") for structure in result.structures),
        )
    )
