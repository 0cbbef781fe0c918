"""The report: one HTML file that loads nothing from anywhere."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import jinja2

from pierwise.checks.cases import check_name
from pierwise.checks.structures import severity
from pierwise.inputs.messages import to_plain
from pierwise.naming import short_name
from pierwise.reports.comparison import comparisons
from pierwise.reports.figures import Plot
from pierwise.reports.plots import plots_of
from pierwise.reports.tables import case_row, optional
from pierwise.storage.files import write_text
from pierwise.v1.response_pb2 import History
from pierwise.v1.result_pb2 import CaseResult, Result, StructureResult

_MOST_RANKED = 10_000
_MOST_PLOT_BYTES = 11e6  # for each 100 structures that are set out
_UNNAMED = "column", "portal", "bridge", "frame", "solid_pier", "position", "labels"


class _Detail(NamedTuple):
    structure: StructureResult
    worst_of_each_input: list[CaseResult]
    cases: list[CaseResult]
    plots: list[Plot]


def _words(message: Any, field: str) -> str:
    return short_name(message, field).replace("_", " ")


def _figure(value: float | None, digits: int = 3) -> str:
    if value is None:
        return "–"
    return f"{value:,.0f}" if abs(value) >= 10 ** (digits - 1) else f"{value:#.{digits}g}"


def _ratio(value: float | None) -> str:
    """Never shows a ratio that fails as one that does not."""
    if value is None:
        return "–"
    return f"{max(value, 1.001):.3f}" if 1 < value < 1.005 else f"{value:.2f}"


def _leaves(
    plain: dict[str, Any], prefix: str = "", is_top: bool = False
) -> Iterator[tuple[str, Any]]:
    for key, value in plain.items():
        if isinstance(value, dict):
            yield from _leaves(value, "" if key in _UNNAMED and is_top else f"{prefix}{key}: ")
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            for i, each in enumerate(value, 1):
                yield from _leaves(each, f"{prefix}{each.get('id') or f'{key} {i}'}: ")
        elif value not in ("", [], 0) or (isinstance(value, float) and key != "corrosion_loss_mm"):
            yield prefix + key, f"{value:.10g}" if isinstance(value, float) else value


def _templates() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("pierwise.reports"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        words=_words,
        check_name=check_name,
        name=short_name,
        figure=_figure,
        ratio=_ratio,
        optional=optional,
        row=case_row,
        leaves=lambda message: list(_leaves(to_plain(message), is_top=True)),
    )
    return environment


def _method(structure: StructureResult) -> str | None:
    is_plain_pipe = structure.description.HasField("ultimate_strain")
    if structure.definition.column.HasField("concrete"):
        return "concrete"
    return "pipe" if is_plain_pipe else structure.definition.WhichOneof("kind")


def _details(
    result: Result, history_of: Callable[[str], History | None], most: int
) -> Iterator[_Detail]:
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
        plots = plots_of(result, structure, own, history) if room > 0 else []
        room -= sum(len(plot.uri) for plot in plots)
        yield _Detail(structure, worst, own, plots)


def write_report(
    result: Result, history_of: Callable[[str], History | None], path: Path, most_details: int
) -> None:
    details = list(_details(result, history_of, most_details))
    page = (
        _templates()
        .get_template("report.html")
        .render(
            result=result,
            verdicts=Counter(short_name(structure, "verdict") for structure in result.structures),
            synthetic=[motion.id for motion in result.motions if motion.synthetic],
            methods=set(map(_method, result.structures)),
            ranking=result.structures[:_MOST_RANKED],
            details=details,
            comparisons=comparisons(result, most_details),
            detailed={detail.structure.rank for detail in details},
            modelled=sum(structure.HasField("description") for structure in result.structures),
        )
    )
    write_text(path, page)
