"""What a Ray worker does: analyses some cases, and writes what it finds straight to the store."""

import dataclasses
import functools
import gc
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits

from pierwise.assessment.analysis import analyse_batch
from pierwise.assessment.buckling.limits import shell_cases
from pierwise.assessment.cases import Case, engine_version, in_batches
from pierwise.assessment.histories import HistoryKeeper
from pierwise.assessment.screening.families import Family, Terms
from pierwise.assessment.settings import completed_analysis
from pierwise.checks.cases import judge_case
from pierwise.motions.ground_motion import GroundMotion
from pierwise.motions.record import Record
from pierwise.structures import build_model
from pierwise.v1.motion_pb2 import Motion
from pierwise.v1.response_pb2 import History, Response
from pierwise.v1.result_pb2 import MotionSummary, Result
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.study_pb2 import Analysis, Histories, Input
from pierwise_services.catalogue.samples import is_whole, motion_of
from pierwise_services.failures import OutageError
from pierwise_services.objects.packs import HISTORIES, MOTIONS, RESPONSES, Place, write_pack
from pierwise_services.objects.stores import ObjectStore, open_store
from pierwise_services.settings import StoreSettings, read_settings

_OTHER_VERSION = "a Ray worker runs another version of Pierwise"


class Task(NamedTuple):
    message: bytes  # a Result with the settings, the motions, the definitions and the blank cases
    histories_only: bool

    @classmethod
    def of(cls, cases: Sequence[Case], outline: Result, histories_only: bool) -> "Task":
        asked = Result(analysis=outline.analysis, criteria=outline.criteria)
        if histories_only:
            asked.analysis.histories = Histories.HISTORIES_ALL
        for motion in dict.fromkeys(case.motion for case in cases):
            asked.motions.add(id=motion.definition.id, digest=motion.digest)
            if motion.pulse_s:
                asked.motions[-1].definition.pulse.CopyFrom(motion.definition.pulse)
        for model in dict.fromkeys(case.model for case in cases):
            asked.structures.add(definition=model.definition)
        for case in cases:
            asked.cases.append(case.blank_result())
            asked.cases[-1].time_step_s, asked.cases[-1].response_key = case.time_step, case.key
        return cls(asked.SerializeToString(), histories_only)


class ShellTask(NamedTuple):
    """One path of one pier's shells."""

    structure: bytes
    key: str


class FamilyTask(NamedTuple):
    """Some families of one screening."""

    message: bytes  # a Result with the settings, the records and the definitions
    recordings: Sequence[str]  # for each family, the digest of an earthquake's record, or nothing
    keys: Sequence[str]

    @classmethod
    def of(cls, families: Sequence[Family]) -> "FamilyTask":
        terms = families[0].terms
        asked = Result(
            analysis={"screening": terms.settings},
            motions=[{"digest": record.digest} for record in terms.records],
            structures=[{"definition": family.structure} for family in families],
        )
        del asked.analysis.screening.hazard_curves[:]
        recordings = [family.recording.digest if family.recording else "" for family in families]
        return cls(asked.SerializeToString(), recordings, [family.key for family in families])


AnyTask = Task | ShellTask | FamilyTask


class Answer(NamedTuple):
    places: Sequence[Place] = ()
    lacking_motions: Sequence[str] = ()  # digests of those that the store does not have whole
    outage: str = ""
    engine: str = ""  # after a warm-up


@functools.cache
def _store() -> ObjectStore:
    """From the worker's own environment, so that no credential passes through Ray."""
    return open_store(read_settings(StoreSettings))


@functools.lru_cache(maxsize=64)
def _motion(digest: str) -> GroundMotion:
    """A failure is raised, so that it is not cached."""
    if not is_whole(digest, message := _store().get(f"{MOTIONS}/{digest}") or b""):
        raise LookupError(digest)
    return motion_of(MotionSummary(), message)


def _analyse(asked: Result, motions: dict[str, GroundMotion], histories_only: bool) -> list[Place]:
    models = {s.definition.id: build_model(s.definition) for s in asked.structures}
    cases = [
        Case(
            models[c.structure],
            motions[c.motion],
            c.input,
            c.angle_deg,
            c.scale,
            c.time_step_s,
            asked.analysis,
        )
        for c in asked.cases
    ]
    if [case.key for case in cases] != [blank.response_key for blank in asked.cases]:
        raise OutageError(_OTHER_VERSION)
    responses: dict[str, Response] = {}
    histories: dict[str, History] = {}
    keeper = HistoryKeeper(cases)
    for batch in in_batches(cases):
        for case, (response, channels) in zip(batch, analyse_batch(batch), strict=True):
            responses[case.key] = response
            guess = case.blank_result()
            # Only to guess which history will be wanted. The verdict is the Checker's.
            if keeper.must_choose(case):
                judge_case(guess, case.model, response, asked.criteria)
            histories.update(keeper.offer(case, guess, channels))
    places = write_pack(_store(), HISTORIES, histories)
    return places if histories_only else places + write_pack(_store(), RESPONSES, responses)


def warm_up() -> Answer:
    """Loads the engine, or compiles it, by analysing a pier at rest."""
    pipe = {"diameter_m": 1.0, "thickness_mm": 20}
    model = build_model(Structure(column={"height_m": 5, "mass_t": 100, "pipe": pipe}))
    still = GroundMotion(Motion(), {"east": Record(np.zeros(2), 0.01, "east")})
    analyse_batch(
        [Case(model, still, Input.INPUT_X_ONLY, 0, 1, 0.01, completed_analysis(Analysis()))]
    )
    # The compiler leaves a million objects, which every full collection would look through.
    gc.collect()
    gc.freeze()
    return Answer(engine=engine_version())


def _stored_motions(digests: Iterable[str]) -> tuple[dict[str, GroundMotion], list[str]]:
    """By their digests; and the digests of those that the store lacks."""
    found, lacking = {}, []
    for digest in dict.fromkeys(digests):
        try:
            found[digest] = _motion(digest)
        except LookupError:
            lacking.append(digest)
    return found, lacking


def _run_cases(task: Task) -> Answer:
    asked = Result.FromString(task.message)
    stored, lacking = _stored_motions(summary.digest for summary in asked.motions)
    if lacking:
        return Answer(lacking_motions=lacking)
    motions = {
        m.id: dataclasses.replace(stored[m.digest], definition=m.definition) for m in asked.motions
    }
    return Answer(_analyse(asked, motions, task.histories_only))


def _run_families(task: FamilyTask) -> Answer:
    asked = Result.FromString(task.message)
    records = [summary.digest for summary in asked.motions]
    stored, lacking = _stored_motions([*records, *filter(None, task.recordings)])
    if lacking:
        return Answer(lacking_motions=lacking)
    terms = Terms(asked.analysis.screening, [stored[digest] for digest in records])
    families = [
        Family(each.definition, terms.listed(each.definition), terms, stored.get(recording))
        for each, recording in zip(asked.structures, task.recordings, strict=True)
    ]
    if [family.key for family in families] != task.keys:
        raise OutageError(_OTHER_VERSION)
    with threadpool_limits(1, "blas"):
        return Answer(
            write_pack(_store(), RESPONSES, {each.key: each.analysed() for each in families})
        )


def _run_shells(task: ShellTask) -> Answer:
    cases = shell_cases(build_model(Structure.FromString(task.structure)))
    if not (case := next((case for case in cases if case.key == task.key), None)):
        raise OutageError(_OTHER_VERSION)
    with threadpool_limits(1, "blas"):
        return Answer(write_pack(_store(), RESPONSES, {case.key: case.analysed()}))


def run_task(task: AnyTask) -> Answer:
    try:
        if isinstance(task, FamilyTask):
            return _run_families(task)
        return _run_cases(task) if isinstance(task, Task) else _run_shells(task)
    except OutageError as error:
        return Answer(outage=str(error))
