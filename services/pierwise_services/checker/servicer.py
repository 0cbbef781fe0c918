"""The methods of CheckerService."""

from typing import Any

from sqlalchemy import Connection

from pierwise.assessment.buckling.limits import ShellCase, add_shell_limits
from pierwise.checks.cases import judge_case
from pierwise.checks.computed_history import judge_history
from pierwise.checks.criteria import completed_criteria
from pierwise.errors import refusal, within
from pierwise.inputs.values import shown
from pierwise.structures import build_model
from pierwise.structures.model import as_frame
from pierwise.v1 import checker_service_pb2 as api
from pierwise.v1.assessment_pb2 import Assessment
from pierwise.v1.response_pb2 import Response
from pierwise.v1.result_pb2 import CaseResult
from pierwise.v1.study_pb2 import Criteria
from pierwise_services.backing import Backing
from pierwise_services.catalogue.choices import chosen_criteria, chosen_model
from pierwise_services.catalogue.collections import CRITERIA
from pierwise_services.catalogue.methods import StandardMethods
from pierwise_services.catalogue.ownership import follow_renames, hide_foreign_acceptances
from pierwise_services.checker.rechecks import draft_recheck
from pierwise_services.jobs.creation import accept
from pierwise_services.jobs.records import read_responses
from pierwise_services.rpc.calls import Call

_MOST_CASES = 1000
_IDENTITY = (
    "structure",
    "motion",
    "input",
    "angle_deg",
    "scale",
    "flags",
    "doubts",
    "shaken_axes",
    "not_covered",
)


class _StoredCriteria(StandardMethods):
    def revive(self, connection: Connection, earlier: Any, message: Criteria, call: Call) -> None:
        follow_renames(connection, message, earlier.created)

    def shown(self, row: Any, call: Call) -> api.StoredCriteria:
        stored = CRITERIA.resource(row)
        if call.offices:
            with self._database.reading() as connection:
                hide_foreign_acceptances(connection, stored.definition, call.offices)
        return stored


class Checker:
    def __init__(self, backing: Backing) -> None:
        self._database, self._store, self._settings = (
            backing.database,
            backing.store,
            backing.settings,
        )
        self._criteria = _StoredCriteria(backing.database, CRITERIA)
        self.create_criteria, self.get_criteria = self._criteria.create, self._criteria.get
        self.update_criteria, self.delete_criteria = self._criteria.update, self._criteria.delete
        self.restore_criteria = self._criteria.restore

    def list_criteria(self, request: Any, call: Call) -> api.ListCriteriaResponse:
        return api.ListCriteriaResponse(**self._criteria.page(request, call))

    def list_criteria_revisions(
        self, request: Any, call: Call
    ) -> api.ListCriteriaRevisionsResponse:
        return api.ListCriteriaRevisionsResponse(**self._criteria.page_of_revisions(request, call))

    def _stored_shells(self, cases: list[ShellCase]) -> dict[str, Response]:
        return read_responses(self._database, self._store, (case.key for case in cases))

    def check_cases(self, request: api.CheckCasesRequest, call: Call) -> api.CheckCasesResponse:
        if max(len(request.cases), len(request.structures)) > _MOST_CASES:
            raise refusal(f"there are more than {_MOST_CASES:,}", "Send fewer", field="cases")
        models, criteria = {}, completed_criteria(request.criteria)
        for i, structure in enumerate(request.structures):
            with within(f"structures[{i}]"):
                models[structure.id] = build_model(structure)
        keys = (case.response_key for case in request.cases)
        stored = read_responses(self._database, self._store, keys)
        add_shell_limits(models.values(), self._stored_shells)
        answer = api.CheckCasesResponse()
        for i, asked in enumerate(request.cases):
            response = stored.get(asked.response_key, Response())
            model = models.get(asked.structure)
            # An earlier release may have named other parts, but never another first one.
            if not model or any(
                part.component not in model.components for part in response.components[:1]
            ):
                cause = f"{shown(asked.structure)} is not given, or the response is not of it"
                raise refusal(cause, "Give its structure", field=f"cases[{i}].structure")
            case = answer.cases.add(**{name: getattr(asked, name) for name in _IDENTITY})
            if response.key:
                judge_case(case, model, response, criteria)
        return answer

    def recheck_assessment(self, request: api.RecheckAssessmentRequest, call: Call) -> Assessment:
        return accept(
            self._database,
            self._settings,
            [request],
            call,
            lambda c: draft_recheck(c, request, call.offices),
        )

    def check_history(self, request: api.CheckHistoryRequest, call: Call) -> CaseResult:
        with self._database.reading() as connection:
            model = chosen_model(connection, request, "structure_name", "structure", call.offices)
            criteria, _ = chosen_criteria(connection, request, call.offices)
        add_shell_limits([model], self._stored_shells)
        return judge_history(request, as_frame(model), criteria)
