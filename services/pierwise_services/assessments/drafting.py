"""From a request to what its assessment pins: a selection of the inventory, or a study."""

import dataclasses
import heapq
from collections.abc import Container, Sequence
from typing import Any

from sqlalchemy import Connection

from pierwise.assessment.cases import engine_version
from pierwise.assessment.plan import vet_motion, vet_size
from pierwise.assessment.screening.screener import Screener
from pierwise.assessment.settings import completed_analysis
from pierwise.assessment.suites import Matching
from pierwise.errors import InputError, Problems, refusal, within
from pierwise.kinds import kind_of
from pierwise.motions.ground_motion import GroundMotion
from pierwise.naming import resource_name
from pierwise.screening.motions import is_only_for_screening
from pierwise.screening.rows import has_whole_model
from pierwise.storage.results import FORMAT_VERSION
from pierwise.structures import build_model
from pierwise.v1.assessment_pb2 import Assessment, AssessmentSpec, Purpose
from pierwise.v1.assessment_service_pb2 import SubmitStudyRequest
from pierwise.v1.result_pb2 import MotionSummary, Result
from pierwise.v1.screening_pb2 import ScreeningAnalysis
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Criteria
from pierwise_services.access.offices import Offices
from pierwise_services.assessments.estimates import Workload
from pierwise_services.assessments.purposes import terms_of, with_details_of_bridges
from pierwise_services.catalogue.choices import chosen_criteria
from pierwise_services.catalogue.collections import MOTIONS, STRUCTURES, Collection
from pierwise_services.catalogue.received import received_motions, vet_each, vet_whole_structure
from pierwise_services.catalogue.revisions import named_row
from pierwise_services.catalogue.samples import keep_samples, motion_of, stored_samples
from pierwise_services.database.tables import resources
from pierwise_services.failures import not_now
from pierwise_services.jobs.creation import Draft, Member, refuse_too_many
from pierwise_services.jobs.screenings import last_screened_in
from pierwise_services.rpc.filters import condition_of
from pierwise_services.settings import Settings

_MOST_NAMES, _MOST_PROPOSED = 10_000, 100
_MOST_MEASURED = 5
_OF_THE_INVENTORY = (
    *("structures", "structure_filter", "motions", "motion_filter"),
    *("on_basis", "trial", "earthquake", "proposed_structures"),
)


def _selected(
    connection: Connection, of: Collection, spec: AssessmentSpec, limit: Offices
) -> Sequence[Any]:
    field, filter_field = f"spec.{of.name}", f"{of.name.removesuffix('s')}_filter"
    names, text = getattr(spec, of.name), getattr(spec, filter_field)
    if names and text:
        raise refusal(f"{filter_field} is given as well", "Keep one of the two", field=field)
    if len(names) > _MOST_NAMES:
        raise refusal(f"there are more than {_MOST_NAMES:,} names", "Use a filter", field=field)
    if not names:
        query = of.current(limit).where(condition_of(text, of.filters, f"spec.{filter_field}"))
        return connection.execute(query.order_by(resources.c.id)).all()
    rows = [named_row(connection, of, name, limit, f"{field}[{i}]") for i, name in enumerate(names)]
    if len({row.id for row in rows}) < len(rows):
        raise refusal("one is named twice", "Name one revision of each", field=field)
    return rows


def _pinned(connection: Connection, spec: AssessmentSpec, limit: Offices) -> list[Member]:
    if not (proposed := spec.proposed_structures):
        rows = _selected(connection, STRUCTURES, spec, limit)
        return [Member(row.id, row.revision, row.message, 0) for row in rows]
    if not spec.trial or spec.structures or spec.structure_filter:
        cause = "proposed structures are assessed only in a trial, and with no others"
        remedy = "Set `trial`, and leave out `structures` and `structure_filter`"
        raise refusal(cause, remedy, field="spec.proposed_structures")
    if len(proposed) > _MOST_PROPOSED:
        cause = f"there are more than {_MOST_PROPOSED}"
        raise refusal(cause, "Submit them as a study", field="spec.proposed_structures")
    vet_each("spec.proposed_structures", proposed, vet_whole_structure, problems := Problems())
    problems.raise_any()
    for each in proposed:
        named_row(connection, STRUCTURES, resource_name(STRUCTURES.name, each.id), limit)
    # No revision of the inventory holds them, so they have none.
    return [Member(each.id, 0, each.SerializeToString(), 0) for each in proposed]


def _draft(
    spec: AssessmentSpec,
    criteria: tuple[Criteria, str],
    pinned: Sequence[Member],
    summaries: Sequence[MotionSummary],
    motions: Sequence[GroundMotion],
    settings: Settings,
    screened: Container[str] = (),
) -> Draft:
    """It counts the cases of those that are `pinned`. A family of sampled models counts as one.

    After an earthquake, those that have been `screened` have a family if they are near a station.
    """
    assessment = Assessment(spec=spec, provenance={"engine_version": engine_version()})
    with within("spec.analysis"):
        analysis = completed_analysis(spec.analysis)
    assessment.spec.criteria.CopyFrom(criteria[0])
    assessment.spec.criteria_name = criteria[1]
    assessment.spec.analysis.CopyFrom(analysis)
    outline = Result(format_version=FORMAT_VERSION, title=spec.title, motions=summaries)
    outline.MergeFrom(Result(analysis=analysis, criteria=criteria[0]))
    matching, members = Matching(summaries, analysis), []
    workload = Workload(matching, motions)
    if is_screening := analysis.HasField("screening"):
        with within("spec.analysis.screening"):
            outline.notes.extend(Screener(analysis.screening, motions).notes)
    for member in pinned:
        structure = Structure.FromString(member.message)
        has_family = is_screening or bool(
            member.structure in screened
            and not has_whole_model(structure)
            and matching.acting(structure)
        )
        members.append(member._replace(cases=matching.count(structure) + has_family))
        workload.add(structure, has_family)
    refuse_too_many(workload.most_cases, settings)
    return Draft(
        assessment, outline, members, most_cases=workload.most_cases, work_s=workload.work_s
    )


def _refuse_too_large(draft: Draft, motions: Sequence[GroundMotion]) -> None:
    """Models take long to build, so only the largest are. A part sets aside any other that it finds."""
    structures = (Structure.FromString(member.message) for member in draft.members)
    systems = (each for each in structures if kind_of(each).has_many_parts)
    matching = Matching(draft.outline.motions, draft.outline.analysis)
    for structure in heapq.nlargest(_MOST_MEASURED, systems, key=Structure.ByteSize):
        try:
            model = build_model(structure)
        except InputError:
            continue  # It is listed as not assessed, with the reason.
        with within(resource_name(STRUCTURES.name, structure.id)):
            vet_size(model, [motions[i] for i in matching.acting(structure)], matching.analysis)


def _kept_for_screening(rows: Sequence[Any], wanted: ScreeningAnalysis) -> Sequence[Any]:
    """They are marked as for the screening alone, so that they give no model a verdict."""
    if wanted.motions:
        return [row for row in rows if is_only_for_screening(row.id, wanted)]
    wanted.motions.extend(row.id for row in rows)
    return rows


def draft_selection(
    connection: Connection,
    asked: AssessmentSpec,
    settings: Settings,
    limit: Offices,
    may_be_empty: bool = False,
) -> Draft:
    terms = terms_of(connection, asked)
    pinned = _pinned(connection, spec := terms.spec, limit)
    rows = _selected(connection, MOTIONS, spec, limit) if terms.records is None else []
    if terms.purpose == Purpose.PURPOSE_SCREENING:
        rows = _kept_for_screening(rows, spec.analysis.screening)
    summaries = terms.records or [MotionSummary.FromString(row.message) for row in rows]
    with within("spec"):
        criteria = chosen_criteria(connection, spec)
    screened = set[str]()
    if terms.purpose == Purpose.PURPOSE_EARTHQUAKE:
        pinned = list(with_details_of_bridges(connection, pinned))
        screened.update(connection.scalars(last_screened_in()))
    motions = [motion_of(each, stored_samples(connection, each.digest)) for each in summaries]
    draft = _draft(spec, criteria, pinned, summaries, motions, settings, screened)
    if not may_be_empty and not (pinned and (summaries or not terms.needs_motions)):
        raise not_now(f"No {'motion' if pinned else 'structure'} of the inventory is selected.")
    for motion in motions:
        with within("spec.motions"):
            vet_motion(motion, draft.outline.analysis, ())
    if terms.purpose == Purpose.PURPOSE_TRIAL:
        # One large bridge must not keep the others from their verdicts, or from an inspection list.
        _refuse_too_large(draft, motions)
    draft.assessment.motion_revisions.extend(
        resource_name(MOTIONS.name, row.id, row.revision) for row in rows
    )
    draft.outline.notice = terms.notice
    draft.outline.notes.extend(terms.notes)
    return dataclasses.replace(
        draft,
        purpose=terms.purpose,
        basis_name=terms.basis_name,
        basis_revision=terms.basis_revision,
    )


class ReceivedStudy:
    """It is vetted on arrival, so that the catalogue is not locked meanwhile."""

    def __init__(self, requests: Sequence[SubmitStudyRequest]) -> None:
        self._requests, spec, problems = requests, requests[0].spec, Problems()
        if any(field.name in _OF_THE_INVENTORY for field, _ in spec.ListFields()):
            raise refusal("a study selects nothing", "Use CreateAssessment", field="spec")
        self._structures = [structure for request in requests for structure in request.structures]
        vet_each("structures", self._structures, vet_whole_structure, problems)
        self._motions: list[GroundMotion] = received_motions(
            (motion for request in requests for motion in request.motions), problems
        )
        problems.raise_any()
        for field, given in [("structures", self._structures), ("motions", self._motions)]:
            if not (given or (field == "motions" and spec.analysis.HasField("screening"))):
                raise refusal(f"the study has no {field}", f"Add `{field}`", field=field)

    def draft(self, connection: Connection, settings: Settings, limit: Offices) -> Draft:
        spec = self._requests[0].spec
        with within("spec"):
            criteria = chosen_criteria(connection, spec, limit)
        pinned = [Member("", 0, structure.SerializeToString(), 0) for structure in self._structures]
        summaries = [motion.summary() for motion in self._motions]
        draft = _draft(spec, criteria, pinned, summaries, self._motions, settings)
        for i, motion in enumerate(self._motions):
            with within(f"motions[{i}]"):
                vet_motion(motion, draft.outline.analysis, ())
        _refuse_too_large(draft, self._motions)
        for request in self._requests:
            draft.outline.label_names.extend(request.label_names)
            draft.outline.notes.extend(request.notes)
        keep_samples(connection, self._motions, in_inventory=False)
        return draft
