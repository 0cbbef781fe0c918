"""Hazard curves from a table: a row for each intensity, or as OpenQuake and the USGS write, for each site."""

import math
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from pierwise.errors import InputError, in_file, refusal
from pierwise.inputs.hazard_sites import USUAL_WITHIN_KM, HazardSites
from pierwise.inputs.headers import Quantity, Vocabulary
from pierwise.inputs.inventory.positions import degrees, naming
from pierwise.inputs.inventory.vocabulary import LATITUDE, LONGITUDE
from pierwise.inputs.rules import broken_rules
from pierwise.inputs.tables import Table, read_table
from pierwise.inputs.workbook import cell_text
from pierwise.kinds import has_model
from pierwise.spools import Spool
from pierwise.standards import GRAVITY
from pierwise.v1.fragility_pb2 import HazardCurve
from pierwise.v1.inventory_pb2 import InventoryFile
from pierwise.v1.structure_pb2 import Structure

_IN_G = {"g": 1.0, "gal": 0.01 / GRAVITY, "cm/s2": 0.01 / GRAVITY, "m/s2": 1 / GRAVITY}
_INTENSITIES = {
    "pga": Quantity("pga", "peak ground acceleration,最大加速度", _IN_G),
    "pgv": Quantity(
        "pgv", "peak ground velocity,最大速度", {"m/s": 1.0, "cm/s": 0.01, "kine": 0.01}
    ),
    "sa": Quantity("sa", "spectral acceleration,加速度応答,応答加速度", _IN_G),
}
_ANY_ACCELERATION = Quantity("ground_motion", "iml", _IN_G)
_RATE = Quantity(
    "annual_rate",
    "annual rate of exceedance,annual frequency of exceedance,annual frequency of exceedence,"
    "annual exceedance rate,annual exceedance frequency,annual frequency,"
    "mean annual frequency of exceedance,mean annual rate of exceedance,afe,mafe,年超過頻度",
)
_RETURN_PERIOD = Quantity("return_period", "return period years,再現期間")
_ANNUAL_PROBABILITY = Quantity(
    "annual_probability",
    "annual probability of exceedance,annual exceedance probability,aep,年超過確率",
)
_PROBABILITY = Quantity("poe", "probability of exceedance,exceedance probability,超過確率")
_FREQUENCIES = _RATE, _RETURN_PERIOD, _ANNUAL_PROBABILITY, _PROBABILITY
_SITE = Quantity("name", "site,site name,custom site id")
_VOCABULARY = Vocabulary(
    *_INTENSITIES.values(), _ANY_ACCELERATION, *_FREQUENCIES, _SITE, LATITUDE, LONGITUDE
)

_NUMBER = r"(\d{1,9}(?:\.\d*)?(?:e[-+]?\d\d?)?)"
_LEVEL = re.compile(rf"(poe-)?{_NUMBER}", re.IGNORECASE)
_YEARS = re.compile(rf"investigation_time\s*=\s*{_NUMBER}|{_NUMBER} ?(?:years?|yrs?|年)")
# OpenQuake writes SA(0.2), and the USGS SA0P2.
_MEASURE = re.compile(r"(?<![a-z])(pg[avd]|sa\(?(\d{1,2}(?:[.p]\d+)?)\)?)(?![a-z])", re.IGNORECASE)
_CM = 0.01
SCREENING_PERIOD_S, _PERIODS_APART = 1.0, 0.1
# Of a table with more sites than this, only those that some structure takes are kept.
_MOST_KEPT_WHOLE = 200

Points = Iterable[tuple[float, float]]


def _years(given: HazardCurve, text: str) -> float:
    found = _YEARS.search(text)
    stated, asked = float(found[1] or found[2]) if found else 0.0, given.investigation_time_years
    if stated and asked and stated != asked:
        cause = f"the table's probabilities are for {stated:g} years, not {asked:g}"
        raise refusal(cause, "Leave out `investigation_time_years`")
    if not (stated or asked):
        cause = "the table does not say for how many years its probabilities are"
        raise refusal(cause, "Give `investigation_time_years`")
    return stated or asked


def _rate(value: float, years: float | None) -> float:
    """From a rate, or from a Poisson probability in so many years."""
    if value < 0 or (years and value > 1):
        raise refusal(f"{value:g} is no probability or rate", "Give it as a fraction: 5 % is 0.05")
    if not years:
        return value
    return math.inf if value == 1 else -math.log1p(-value) / years


def _curve(given: HazardCurve, points: Points) -> HazardCurve:
    """A probability of 0 or 1 gives no rate on logarithmic axes, so such points are left out."""
    curve = HazardCurve()
    curve.CopyFrom(given)
    curve.ClearField("path")
    curve.ClearField("investigation_time_years")
    kept = sorted((size, rate) for size, rate in points if 1e-15 <= rate < math.inf)
    curve.intensities[:] = [size for size, _ in kept]
    curve.annual_rates[:] = [rate for _, rate in kept]
    return curve


def _take_measure(stated: str, measure: str, given: HazardCurve) -> bool:
    """Whether the text names a measure, which must then be the study's. Its period is taken."""
    if not (found := [*_MEASURE.finditer(stated)][-1:]):
        return False
    name, period = found[0][1].lower(), float((found[0][2] or "0").lower().replace("p", "."))
    if not name.startswith(measure):
        cause = f"the table is of {found[0][1]}, and the study's measure is {measure}"
        raise refusal(cause, "Use the table of that measure, or change `measure`")
    if period and given.period_s and not math.isclose(period, given.period_s):
        raise refusal(
            f"the table is for {period:g} s, not {given.period_s:g} s", "Leave out `period_s`"
        )
    if period:
        given.period_s = period
    return True


def _of_one_site(table: Table, measure: str, given: HazardCurve) -> HazardCurve:
    suited = _INTENSITIES[measure], *[_ANY_ACCELERATION] * (measure != "pgv")
    intensity, frequency = (
        next((q for q in some if q in table.columns), None) for some in (suited, _FREQUENCIES)
    )
    if not (intensity and frequency):
        remedy = f"Head them {suited[0].header}, and annual_rate or return_period"
        raise refusal("two columns are needed", remedy)
    for place in (
        table.columns[q].place for q in (_SITE, LATITUDE, LONGITUDE) if q in table.columns
    ):
        if len({cell_text(cells[place]) for _, cells in table.rows} - {""}) > 1:
            remedy = "Give each site a file, or a row with its position"
            raise refusal("the table has several sites", remedy)
    column = table.columns[frequency]
    years = {_ANNUAL_PROBABILITY: 1.0}.get(frequency)
    if frequency is _PROBABILITY:
        years = _years(given, f"{table.headers[column.place]} {table.titles}")
    points = []
    for number, cells in table.rows:
        try:
            size = table.size(cells[table.columns[intensity].place], intensity)
            often = table.number(cells[column.place]) / (100 if "%" in column.qualifier else 1)
            if size <= 0 or (frequency is _RETURN_PERIOD and often <= 0):
                raise refusal("this is not above zero", "Leave out the row")
            points.append((size, 1 / often if frequency is _RETURN_PERIOD else _rate(often, years)))
        except InputError as error:
            table.keep_problems(error, number)
    return _curve(given, points)


def _site(table: Table, cells: list[Any], given: HazardCurve) -> HazardCurve:
    """Where it is, with no points yet."""
    north, east = (degrees(cells[table.columns[q].place]) for q in (LATITUDE, LONGITUDE))
    site = _curve(given, ())
    site.position.latitude_deg, site.position.longitude_deg = north, east - 360 * (east > 180)
    if _SITE in table.columns and not site.hazard_site:
        site.hazard_site = cell_text(cells[table.columns[_SITE].place])
    return site


def _choose_sites(
    table: Table, given: HazardCurve, structures: Iterable[Structure]
) -> list[tuple[int, list[Any], HazardCurve]]:
    if given.hazard_site and len(table.rows) > 1:
        raise refusal("the table has several sites", "Leave out `hazard_site`")
    sites = []
    for number, cells in table.rows:
        try:
            sites.append((number, cells, _site(table, cells, given)))
        except InputError as error:
            table.keep_problems(error, number)
    choice = HazardSites([site for _, _, site in sites])
    taken, siteless = set[int](), Spool[tuple[str, str]]()
    for each in structures:
        if own := choice.of(each):
            taken.add(own[0][0])
        else:
            siteless.append((each.id, each.hazard_site))
    within = given.within_km or USUAL_WITHIN_KM
    table.notes.append(f"Sites: {len(sites)}. A structure takes the nearest within {within:g} km.")
    table.notes += naming(
        "Structures with no position, or with none of its sites so near",
        (id for id, site in siteless if not site),
    )
    table.notes += naming(
        "Structures whose `hazard_site` it does not name", (id for id, site in siteless if site)
    )
    if len(sites) <= _MOST_KEPT_WHOLE or not (taken or siteless):
        return sites
    return [sites[i] for i in sorted(taken)] or sites[:1]


def _of_many_sites(
    table: Table,
    levels: dict[int, float],
    measure: str,
    given: HazardCurve,
    structures: Iterable[Structure],
) -> list[HazardCurve]:
    are_probabilities = table.headers[min(levels)].lower().startswith("poe")
    years = (
        _years(given, table.titles) if are_probabilities or given.investigation_time_years else None
    )
    if not _take_measure(_stated_measure(table), measure, given):
        table.notes.append(f"It names no measure, and is taken to be of {measure}.")
    if not years:
        table.notes.append("Its values are taken as annual rates, as the USGS writes them.")
    unit, curves = _CM if measure == "pgv" else 1.0, []
    for number, cells, site in _choose_sites(table, given, structures):
        try:
            points = [
                (size * unit, _rate(table.number(cells[place]), years))
                for place, size in levels.items()
            ]
            curves.append(_curve(site, points))
            table.problems += [
                table.problem(p.cause, p.remedy, number) for p in broken_rules(curves[-1])
            ]
        except InputError as error:
            table.keep_problems(error, number)
    return curves


def _stated_measure(table: Table) -> str:
    imt = re.search(r"imt\s*=.{1,20}", table.titles)
    return imt[0] if imt else "/".join(table.file.parts[-2:])


def vet_period_for_screening(curve: HazardCurve) -> None:
    if curve.period_s and abs(math.log(curve.period_s / SCREENING_PERIOD_S)) > _PERIODS_APART:
        cause = f"the curve is for {curve.period_s:g} s, and a screening is in Sa(1 s)"
        raise refusal(cause, "Give the curve for 1 s, or that of PGA")


def _measure_for_screening(table: Table, given: HazardCurve) -> str:
    """A table of Sa that names no period is taken to be for 1 s."""
    column = table.columns.get(_INTENSITIES["sa"])
    stated = table.headers[column.place] if column else _stated_measure(table)
    is_named = _INTENSITIES["pga"] not in table.columns and any(
        found[2] for found in _MEASURE.finditer(stated)
    )
    if not (column or is_named or given.period_s):
        return "pga"
    _take_measure(stated, "sa", given)
    vet_period_for_screening(given)
    if not given.period_s:
        given.period_s = SCREENING_PERIOD_S
        table.notes.append("It names no period, and is taken to be for 1 s.")
    return "sa"


def read_hazard_curves(
    path: Path, measure: str, request: HazardCurve, structures: Iterable[Structure]
) -> tuple[list[HazardCurve], list[str]]:
    """The curves, which have what else `request` gives, and notes.

    With no `measure` they are for a screening, which takes PGA or Sa, and is not only of models.
    """
    table, given = read_table(path, InventoryFile(), _VOCABULARY), HazardCurve()
    given.CopyFrom(request)
    found = enumerate(map(_LEVEL.fullmatch, table.headers))
    levels = {place: float(level[2]) for place, level in found if level}
    with in_file(path):
        if measure:
            structures = filter(has_model, structures)
        else:
            measure = _measure_for_screening(table, given)
        if levels and {LATITUDE, LONGITUDE} <= table.columns.keys():
            curves = _of_many_sites(table, levels, measure, given, structures)
        else:
            curves = [_of_one_site(table, measure, given)]
    table.problems.raise_any()
    return curves, table.notes
