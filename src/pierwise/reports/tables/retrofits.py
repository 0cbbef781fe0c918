"""The retrofits of a result as rows: every work of every option, and the programme."""

from collections.abc import Callable, Iterator

from pierwise.checks.doubting import codes_of, standing
from pierwise.naming import short_name
from pierwise.reports.tables.verdicts import Row, Rows, optional
from pierwise.retrofitting.programme import programme_of
from pierwise.v1.result_pb2 import ProgrammeItem, Result, Retrofit, StructureResult
from pierwise.v1.retrofit_pb2 import Work


def work_in_words(work: Work, translate: Callable[[str], str] = str) -> str:
    """Such as `P1: steel jacket, 9 mm`."""
    measure = translate(short_name(work, "measure").replace("_", " "))
    return (
        f"{work.place}: " * bool(work.place)
        + f"{measure}, {work.size:g} {translate(work.size_unit)}"
    )


def _work_row(
    structure: StructureResult, option: int | None, retrofit: Retrofit, work: Work
) -> Row:
    sizes = "size", "size_unit", "count", "quantity", "quantity_unit", "cost"
    return {
        "structure": structure.id,
        "bridge_id": structure.definition.bridge_id,
        "option": option,
        "measure": short_name(work, "measure"),
        "place": work.place,
        **{name: option and optional(work, name) for name in sizes},
        "option_cost": optional(retrofit, "cost"),
        "ratio_before": structure.ratio,
        "ratio_after": option and retrofit.ratio,
        "verdict_after": short_name(retrofit, "verdict"),
        "governing_check_after": short_name(retrofit, "governing_check"),
        "governing_component_after": retrofit.governing_component,
        "doubts_after": " ".join(codes_of(standing(retrofit.doubts))),
        "annual_rate_after": optional(retrofit, "annual_rate"),
        "reason": structure.no_retrofit_because,
    }


def _work_rows(result: Result) -> Iterator[Row]:
    for structure in result.structures:
        if structure.no_retrofit_because:
            yield _work_row(structure, None, Retrofit(), Work())
        for option, retrofit in enumerate(structure.retrofits, 1):
            yield from (_work_row(structure, option, retrofit, work) for work in retrofit.works)


def retrofit_table(result: Result) -> Rows:
    return Rows(list(_work_row(StructureResult(), None, Retrofit(), Work())), _work_rows(result))


def works_of(item: ProgrammeItem, translate: Callable[[str], str] = str) -> list[str]:
    """Each with its structure's id, if that is not the bridge's."""
    return [
        f"{id} " * (id != item.bridge_id) + work_in_words(work, translate)
        for id in sorted(item.retrofits)
        for work in item.retrofits[id].works
    ]


def item_row(item: ProgrammeItem) -> Row:
    doubts = [
        doubt for id in sorted(item.retrofits) for doubt in standing(item.retrofits[id].doubts)
    ]
    verdict = "review" if doubts or item.unsettled_structures else "pass"
    return {
        "bridge_id": item.bridge_id,
        "chosen": item.is_chosen,
        "works": "; ".join(works_of(item)),
        "cost": optional(item, "cost"),
        "risk": item.risk,
        "risk_removed": item.risk_removed,
        "verdict_after": verdict if item.HasField("cost") else "",
        "doubts_after": " ".join(codes_of(doubts)),
        "unsettled_structures": "; ".join(item.unsettled_structures),
        "reason": item.reason,
    }


def _item_rows(result: Result) -> Iterator[Row]:
    if result.analysis.retrofit.unit_costs:
        yield from map(item_row, programme_of(result).items)


def programme_table(result: Result) -> Rows:
    return Rows(list(item_row(ProgrammeItem())), _item_rows(result))
