"""`pierwise fragility` and `pierwise inspect`."""

import itertools
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from pierwise import api
from pierwise.assessment.earthquake import USUAL_WITHIN_KM
from pierwise.assessment.plan import build_models
from pierwise.cli.inspection import ShakeMap, Stations, print_inspections, shaking_file
from pierwise.cli.outcome import (
    MOST_ROWS,
    LanguageOption,
    Report,
    Workers,
    interruptible,
    notes_on_inputs,
    print_doubts,
)
from pierwise.cli.remote.shared import connected
from pierwise.cli.terminal import print_table, say
from pierwise.errors import Problems
from pierwise.inputs.study_file import open_study
from pierwise.inspection_api import is_a_screening
from pierwise.reports.folder import refuse_to_overwrite
from pierwise.reports.tables.decisions import fragility_table, intensity_unit
from pierwise.v1.fragility_pb2 import IntensityMeasure
from pierwise.v1.result_pb2 import Result
from pierwise.v1.study_pb2 import Study

StudyFile = Annotated[
    Path, typer.Argument(help="The study in YAML or JSON, or an inventory alone.")
]
Out = Annotated[Path, typer.Option(help="The result folder. Cases already there are reused.")]
OnServer = Annotated[
    str | None, typer.Option(help="HOST:PORT of a server to run it on; else it runs here.")
]


def assessed_here_or_there(
    study: Study, file: Path, out: Path, server: str | None, workers: int | None, **options: Any
) -> Result:
    refuse_to_overwrite((source := open_study(file)).files, out)
    for note in source.notes:  # `study` no longer knows its tables, nor its lines.
        say(note)
    with source.locating_problems():
        build_models(source, problems := Problems())
        problems.raise_any()
    with interruptible(out) as progress:
        if not server:
            return api.assess(study, out, progress=progress, workers=workers, **options)
        with connected(server) as client:
            name = client.submit(study).name
            return client.save(
                name, out, watcher=lambda now: progress(now.cases_done, now.cases), **options
            )


def _number(value: Any, form: str = ".3g") -> str:
    return "" if value is None else format(value, form)


def fragility(
    study: StudyFile,
    measure: Annotated[
        Literal["pga", "pgv", "sa"] | None, typer.Option(help="The study's, or pga, if omitted.")
    ] = None,
    out: Out = Path("results"),
    report: Report = True,
    language: LanguageOption = "en",
    server: OnServer = None,
    workers: Workers = None,
) -> None:
    """Scale each motion until each limit is reached, and fit fragility curves."""
    loaded = api.load_study(study)
    wanted = loaded.analysis.fragility
    wanted.SetInParent()
    if measure:
        chosen: Any = IntensityMeasure.Value(f"INTENSITY_MEASURE_{measure.upper()}")
        if wanted.hazard_curves and chosen != (
            wanted.measure or IntensityMeasure.INTENSITY_MEASURE_PGA
        ):
            raise typer.BadParameter("the study's hazard curves are of another measure")
        wanted.measure = chosen
    result = assessed_here_or_there(
        loaded, study, out, server, workers, report=report, language=language
    )
    print_table(
        [
            "Structure",
            "Limit",
            f">Median ({intensity_unit(result)})",
            ">90 % bounds",
            ">Dispersion",
            ">Annual rate",
            "Notes",
        ],
        (
            [
                *(
                    row["structure"],
                    row["limit"] or f"damage: {row['damage_state']}",
                    _number(row["median"]),
                ),
                " to ".join(
                    filter(None, (_number(row["median_low"]), _number(row["median_high"])))
                ),
                *(
                    _number(row["dispersion"], ".2f"),
                    _number(row["annual_rate"], ".2e"),
                    row["notes"],
                ),
            ]
            for row in itertools.islice(fragility_table(result).rows, MOST_ROWS)
        ),
    )
    print_doubts(result)
    for note in notes_on_inputs(result):
        say(note)
    exported = f", and for pelicun in {out / 'pelicun.csv'}" * (out / "pelicun.csv").exists()
    say(f"All are in {out / 'fragility.csv'}{exported}.")


def inspect(
    study: Annotated[
        Path, typer.Argument(help="A study, an inventory, or the folder of a screening.")
    ],
    records: Annotated[
        Path | None, typer.Option(help="A folder or an archive with the records of one earthquake.")
    ] = None,
    within_km: Annotated[
        float, typer.Option(help="How far from a bridge its station may be.")
    ] = USUAL_WITHIN_KM,
    out: Out = Path("inspection"),
    report: Report = True,
    language: LanguageOption = "en",
    server: OnServer = None,
    workers: Workers = None,
    shakemap: ShakeMap = None,
    stations: Stations = None,
) -> None:
    """After an earthquake: list what to inspect, from records, a ShakeMap or stations' intensities."""
    shaking = shaking_file(shakemap, stations)
    if shaking or not records or is_a_screening(study):
        if server:
            raise typer.BadParameter("on a server, use `pierwise earthquakes add` for this")
        with interruptible(out) as progress:
            options: Any = {
                "report": report,
                "language": language,
                "workers": workers,
                "progress": progress,
            }
            result = api.estimate_damage(
                study, out, shaking=shaking, records=records, within_km=within_km, **options
            )
        print_inspections(result, out)
        return
    result = assessed_here_or_there(
        api.after_earthquake(study, records, within_km),
        study,
        out,
        server,
        workers,
        report=report,
        language=language,
    )
    print_inspections(result, out)
