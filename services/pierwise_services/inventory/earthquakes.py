"""The methods of EarthquakeService."""

import datetime
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from pierwise.assessment.earthquake import USUAL_WITHIN_KM
from pierwise.errors import Problem, Problems, refusal
from pierwise.inputs.shaking_files import read_shaking
from pierwise.motions.ground_motion import GroundMotion
from pierwise.reports.tables.verdicts import optional
from pierwise.screening.later_shaking import updated
from pierwise.v1 import earthquake_service_pb2 as api
from pierwise.v1.motion_pb2 import Motion
from pierwise.v1.result_pb2 import MotionSummary
from pierwise.v1.screening_pb2 import ShakingMap
from pierwise_services.catalogue.collections import EARTHQUAKES
from pierwise_services.catalogue.methods import StandardMethods
from pierwise_services.catalogue.revisions import LOCK, add_revisions, current_rows
from pierwise_services.catalogue.samples import keep_samples
from pierwise_services.catalogue.uploads import uploaded
from pierwise_services.database.connection import Database
from pierwise_services.rpc.calls import Call, refuse_long

_SAME_EARTHQUAKE = datetime.timedelta(hours=1)
_FARTHEST_S = 6e10  # from 1970; dates end not far beyond

Times = dict[str, datetime.datetime]
"""By file, where it gives one."""


def _read_records(requests: Sequence[api.UploadEarthquakeRequest]) -> list[GroundMotion]:
    """They are named as `pierwise inspect` names them."""
    if not (chunks := [chunk for request in requests for chunk in request.files]):
        return []
    with uploaded(chunks) as files:
        return files.motions(Motion(id="station", record={"path": "*", "of_one_earthquake": True}))


def _read_shaking(
    requests: Sequence[api.UploadEarthquakeRequest],
) -> tuple[ShakingMap | None, Times]:
    chunks = [chunk for request in requests for chunk in request.shaking_file]
    if len(names := {chunk.name for chunk in chunks}) > 1:
        raise refusal(
            "there is more than one file", "Send one grid, or one table", field="shaking_file"
        )
    if not names:
        return None, {}
    with uploaded(chunks) as files:
        shaking, time = read_shaking(files.path(name := names.pop(), "shaking_file"))
    return shaking, {name: time} if time else {}


def _shown(earthquake: api.StoredEarthquake) -> api.StoredEarthquake:
    """A grid's values may take megabytes."""
    for field, _ in earthquake.shaking.ListFields():
        if field.is_repeated and field.name != "notes":
            earthquake.shaking.ClearField(field.name)
    return earthquake


def _times(motions: Iterable[GroundMotion]) -> Times:
    return {r.file: r.time for motion in motions for r in motion.records.values() if r.time}


def _origin(earthquake: api.Earthquake) -> datetime.datetime:
    return earthquake.origin_time.ToDatetime(datetime.UTC)


def _completed(given: api.Earthquake, before: api.Earthquake, times: Times) -> api.Earthquake:
    earthquake = api.Earthquake(within_km=USUAL_WITHIN_KM)
    earthquake.MergeFrom(before)
    if given.HasField("origin_time"):
        earthquake.ClearField("origin_time")
    earthquake.MergeFrom(given)
    if not earthquake.HasField("origin_time"):
        if not times:
            cause, remedy = (
                "no file says when the earthquake was",
                "Give its time, as with --origin-time",
            )
            raise refusal(cause, remedy, field="definition.origin_time")
        earthquake.origin_time.FromDatetime(min(times.values()))
    if not abs(earthquake.origin_time.seconds) < _FARTHEST_S:
        raise refusal("this is not a time of history", "Check it", field="definition.origin_time")
    origin = _origin(earthquake)
    if before.id and abs(origin - _origin(before)) > _SAME_EARTHQUAKE:
        cause = f"{before.id} is stored as the earthquake of {_origin(before).isoformat()}"
        raise refusal(cause, "Give another earthquake another id", field="definition.origin_time")
    Problems(
        Problem(
            f"this is a record of {time.isoformat()}, and the earthquake was at "
            f"{origin.astimezone(time.tzinfo).isoformat()}",
            "Leave out the records of other earthquakes, or correct the time and its zone",
            file=file,
        )
        for file, time in times.items()
        if abs(time - origin) > _SAME_EARTHQUAKE
    ).raise_any()
    return earthquake


def _refuse_fewer_components(
    stored: Mapping[str, MotionSummary], motions: Sequence[GroundMotion]
) -> None:
    """A recording that is sent again takes the place of the stored one."""
    for motion in motions:
        before = stored.get(id := motion.definition.id, MotionSummary()).components
        if lost := [each.direction for each in before if each.direction not in motion.records]:
            cause = f"{id} is stored with its {' and '.join(lost)}, which these files lack"
            raise refusal(cause, "Send all the files of that station together", field="files")


class Earthquakes:
    def __init__(self, database: Database) -> None:
        self._database, self._stored = database, StandardMethods(database, EARTHQUAKES)
        self.delete_earthquake = self._stored.delete

    def get_earthquake(self, request: api.GetEarthquakeRequest, call: Call) -> api.StoredEarthquake:
        return _shown(self._stored.get(request, call))

    def list_earthquakes(self, request: Any, call: Call) -> api.ListEarthquakesResponse:
        page = api.ListEarthquakesResponse(**self._stored.page(request, call))
        for earthquake in page.earthquakes:
            _shown(earthquake).ClearField("records")
        return page

    def upload_earthquake(
        self, requests: Sequence[api.UploadEarthquakeRequest], call: Call
    ) -> api.StoredEarthquake:
        first, id = requests[0], requests[0].definition.id
        if not id:
            raise refusal("this is missing", "Give it in the first message", field="definition")
        refuse_long(id, "definition.id")
        motions, (shaking, times) = _read_records(requests), _read_shaking(requests)
        with self._database.writing(LOCK) as connection:
            row = current_rows(connection, EARTHQUAKES, [id]).get(id)
            before = api.StoredEarthquake.FromString(row.message if row else b"")
            records = {each.id: each for each in before.records}
            _refuse_fewer_components(records, motions)
            records |= {motion.definition.id: motion.summary() for motion in motions}
            shaking = updated(before.shaking, shaking) if shaking else optional(before, "shaking")
            is_placed = any(each.definition.HasField("position") for each in records.values())
            if not is_placed and (motions or not shaking):
                remedy = "Send the stations' files as their network serves them"
                raise refusal("no record says where it was made", remedy, field="files")
            earthquake = api.StoredEarthquake(
                definition=_completed(first.definition, before.definition, times | _times(motions)),
                shaking=shaking,
                records=[records[key] for key in sorted(records)],
            )
            if first.validate_only:
                earthquake.record_count = len(records)
                return _shown(earthquake)
            call.must_be_wanted()
            if earthquake != before:
                keep_samples(connection, motions, in_inventory=True)
                add_revisions(connection, call.act, EARTHQUAKES, {id: earthquake})
            return _shown(EARTHQUAKES.resource(current_rows(connection, EARTHQUAKES, [id])[id]))
