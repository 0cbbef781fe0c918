"""Chooses the histories to store as cases finish, so that governing cases seldom run twice."""

import threading
from collections import Counter
from collections.abc import Iterable
from typing import Any

from pierwise.assessment.cases import Case
from pierwise.checks.structures import severity
from pierwise.responses.histories import to_history
from pierwise.responses.summary import Channels
from pierwise.structures.model import Model
from pierwise.v1.response_pb2 import History
from pierwise.v1.result_pb2 import CaseResult, StructureResult
from pierwise.v1.study_pb2 import Analysis, Histories


def wanted_histories(
    analysis: Analysis, structures: Iterable[StructureResult], cases: Iterable[CaseResult]
) -> list[str]:
    """The keys of the cases whose histories a result keeps."""
    kept = {
        Histories.HISTORIES_GOVERNING: (structure.governing_case for structure in structures),
        Histories.HISTORIES_ALL: cases,
    }.get(analysis.histories, ())
    return list(dict.fromkeys(case.response_key for case in kept if case.response_key))


class HistoryKeeper:
    """Holds each unfinished structure's worst case so far."""

    def __init__(self, to_come: Iterable[Case]) -> None:
        self._to_come = Counter(case.model for case in to_come)
        self._worst: dict[Model, tuple[Any, Case, Channels]] = {}
        self._lock = threading.Lock()

    def must_choose(self, case: Case) -> bool:
        """Whether the case's result bears on which history is kept."""
        has_rivals = self._to_come[case.model] > 1 or case.model in self._worst
        return has_rivals and case.analysis.histories == Histories.HISTORIES_GOVERNING

    def offer(
        self, case: Case, result: CaseResult, channels: Channels
    ) -> list[tuple[str, History]]:
        """The histories that are now due to be stored."""
        if case.analysis.histories == Histories.HISTORIES_NONE:
            return []
        if case.analysis.histories == Histories.HISTORIES_ALL:
            return [(case.key, to_history(channels, case.time_step))]
        with self._lock:
            worst = self._worst.get(case.model)
            if worst is None or severity(result) > worst[0]:
                # A copy, so that the rest of its batch can be freed.
                is_last = self._to_come[case.model] == 1
                kept = (
                    channels
                    if is_last
                    else {name: values.copy() for name, values in channels.items()}
                )
                self._worst[case.model] = severity(result), case, kept
            self._to_come[case.model] -= 1
            if self._to_come[case.model]:
                return []
            _, case, channels = self._worst.pop(case.model)
        return [(case.key, to_history(channels, case.time_step))]
