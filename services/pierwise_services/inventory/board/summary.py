"""Counts the bridges of the board."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np

from pierwise.inputs.values import parse_enum
from pierwise.v1 import verdict_service_pb2 as api
from pierwise.v1.doubt_pb2 import DoubtCode
from pierwise.v1.result_pb2 import Verdict
from pierwise_services.inventory.board.bridges import Board
from pierwise_services.inventory.board.columns import Places

_MOST_ROUTES = 1000
_COLLAPSE = -1


def _failures(board: Board, failing: Places) -> Iterator[api.FailureCount]:
    causes = np.where(board.collapses[failing], _COLLAPSE, board.checks[failing])
    counted: Any = Counter(causes.tolist())
    for cause, count in counted.most_common():
        yield api.FailureCount(
            governing_check=None if cause == _COLLAPSE else cause,
            collapses=cause == _COLLAPSE,
            bridges=count,
        )


def _reviews(board: Board, in_review: Places) -> Iterator[api.ReviewCount]:
    structures = board.structures
    are_theirs = np.isin(structures.owners, in_review, kind="table")
    for name in sorted(
        {name for text in structures.doubts.among(are_theirs) for name in text.split()}
    ):
        doubted = are_theirs & structures.doubts.where(lambda text: name in text.split())  # noqa: B023
        numbers, counts = np.unique(structures.assessments[doubted], return_counts=True)
        code: Any = parse_enum(name, DoubtCode.DESCRIPTOR)
        yield api.ReviewCount(
            code=code,
            bridges=int(board.having(doubted).sum()),
            assessment=f"assessments/{board.evidence[numbers[counts.argmax()]]}",
        )


def summary_of(board: Board, chosen: Places) -> api.BridgeSummary:
    def judged(verdict: Verdict) -> Places:
        return chosen[board.verdicts[chosen] == verdict]

    placed = chosen[~np.isnan(board.latitudes[chosen])]
    reviews = _reviews(board, judged(Verdict.VERDICT_REVIEW))
    return api.BridgeSummary(
        verdicts=board.counts(chosen),
        failures=_failures(board, judged(Verdict.VERDICT_FAIL)),
        reviews=sorted(reviews, key=lambda count: -count.bridges),
        unmodelled=int((~board.is_modelled[judged(Verdict.VERDICT_NOT_ASSESSED)]).sum()),
        structure_changed=int(board.structure_changed[chosen].sum()),
        basis_changed=int(board.basis_changed[chosen].sum()),
        screened=int(board.is_screened[chosen].sum()),
        unplaced=len(chosen) - len(placed),
        extent=board.extent(placed) if len(placed) else None,
        routes=sorted(filter(None, board.routes.among(chosen)))[:_MOST_ROUTES],
    )
