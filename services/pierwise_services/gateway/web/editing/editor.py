"""Editing a structure: its form, a trial of the change on the basis, and saving it.

The form carries the whole draft, so that any replica can take the next step.
"""

import base64
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from google.protobuf.message import DecodeError
from starlette.responses import Response

from pierwise.client.errors import from_message
from pierwise.errors import Problem, refusal
from pierwise.naming import resource_name, short_name
from pierwise.reports.labels import label_of
from pierwise.v1 import assessment_service_pb2 as assessing
from pierwise.v1 import inventory_service_pb2 as api
from pierwise.v1.assessment_pb2 import Assessment
from pierwise.v1.result_pb2 import StructureResult
from pierwise.v1.structure_pb2 import Structure
from pierwise.v1.verdict_service_pb2 import GetVerdictRequest
from pierwise_services.failures import not_found
from pierwise_services.gateway.web.bridge import figures_of, result_in
from pierwise_services.gateway.web.editing.changes import changes_between
from pierwise_services.gateway.web.editing.controls import Link, as_typed, group_of, item_title
from pierwise_services.gateway.web.editing.paths import last_step, steps_to
from pierwise_services.gateway.web.editing.reading import CONTROL_PREFIX, read_controls
from pierwise_services.gateway.web.visit import Visit, link

_DEFINITION = re.compile(r"^definition\.?")


@dataclass
class _Editing:
    visit: Visit
    draft: Structure
    etag: str  # of the revision that the edit began from
    part: str  # the path of the part that the form shows

    def _problems(self) -> list[Problem]:
        found = self.visit.call(api.ValidateStructureRequest(definition=self.draft)).problems
        problems = map(from_message, found)
        return [replace(each, field=_DEFINITION.sub("", each.field)) for each in problems]

    def _trail(self) -> list[Link]:
        """The whole structure, and each item of a list on the way to the part that is shown."""
        trail, parts = [Link("", self.draft.id)], self.part.split(".")
        for i, step in enumerate(steps_to(self.draft, self.part)):
            if step.place is not None:
                title = item_title(step.field, step.value, step.place, self.visit.language)
                trail.append(Link(".".join(parts[: i + 1]), title))
        return trail

    def show(self, problems: Sequence[Problem] = (), status: int = 200, **values: Any) -> Response:
        visit, name = self.visit, resource_name("structures", self.draft.id)
        stored, trail = visit.call(api.GetStructureRequest(name=name)), self._trail()
        self.part = trail[-1].path
        shown = last_step(self.draft, self.part).value if self.part else self.draft
        group = group_of(shown, self.part, trail[-1].words, visit.language, bool(self.part))
        sent = {p.field: visit.sent(CONTROL_PREFIX + p.field) for p in problems}
        as_typed(group, {path: text for path, text in sent.items() if text})
        result = values.pop("result", None)
        if not (result or problems or self._problems()):
            result = StructureResult(definition=self.draft)
        usual = {"trial": None, "official": None, "focus": ""}
        return visit.page(
            "structure.html",
            400 if problems else status,
            stored=stored,
            draft=base64.urlsafe_b64encode(self.draft.SerializeToString()).decode(),
            etag=self.etag or stored.etag,
            trail=trail,
            group=group,
            problems=problems,
            changes=changes_between(stored.definition, self.draft, visit.language),
            result=result,
            figures=figures_of(result, visit.language) if result else [],
            has_basis=bool(visit.basis()),
            **usual | values,
        )

    def open(self, path: str) -> Response:
        self.part = path
        return self.show()

    def add(self, path: str) -> Response:
        step = last_step(self.draft, path)
        if step.is_message:
            step.value.SetInParent()
            return self.show(focus=path)
        if not step.field.message_type:
            raise not_found(label_of(step.field, "en").words)
        step.value.add()
        return self.open(f"{path}[{len(step.value) - 1}]")

    def remove(self, path: str) -> Response:
        step = last_step(self.draft, path)
        if step.place is None:
            step.holder.ClearField(step.field.name)
            return self.show()
        del getattr(step.holder, step.field.name)[step.place]
        return self.open(path.rpartition(".")[0])

    def try_it(self) -> Response:
        if problems := self._problems():
            return self.show(problems)
        spec = {"on_basis": True, "trial": True, "proposed_structures": [self.draft]}
        request = assessing.CreateAssessmentRequest(spec=spec | {"title": self.draft.id})
        trial = self.visit.call(request).name.removeprefix("assessments/")
        address = link(
            "/ui/structure", id=self.draft.id, trial=trial, etag=self.etag, part=self.part
        )
        return self.visit.go(f"{address}#effect")

    def save(self) -> Response:
        if problems := self._problems():
            return self.show(problems)
        name = resource_name("structures", self.draft.id)
        if self.etag != self.visit.call(api.GetStructureRequest(name=name)).etag:
            return self.show(status=409)
        request = api.UpdateStructureRequest(
            name=name,
            definition=self.draft,
            update_mask={"paths": ["*"]},
            etag=self.etag,
        )
        self.visit.call(request)
        bridge = self.draft.bridge_id or self.draft.id
        return self.visit.go(link("/ui/bridge", id=bridge, structure=self.draft.id))


def _of_trial(visit: Visit, id: str) -> tuple[Structure, dict[str, Any]]:
    name = resource_name("assessments", visit.asked("trial"))
    trial: Assessment = visit.call(assessing.GetAssessmentRequest(name=name))
    if not (proposed := [each for each in trial.spec.proposed_structures if each.id == id]):
        raise not_found("A trial of that structure")
    effect: dict[str, Any] = {"trial": trial}
    if short_name(trial, "state") == "succeeded":
        effect["result"] = result_in(visit, name, id)
        if not proposed[0].variant_of:
            effect["official"] = visit.call(GetVerdictRequest(name=resource_name("verdicts", id)))
    return proposed[0], effect


def page(visit: Visit) -> Response:
    id, effect = visit.asked("id"), dict[str, Any]()
    if visit.asked("trial"):
        draft, effect = _of_trial(visit, id)
    else:
        draft = visit.call(api.GetStructureRequest(name=resource_name("structures", id))).definition
    return _Editing(visit, draft, visit.asked("etag"), visit.asked("part")).show(**effect)


def act(visit: Visit) -> Response:
    try:
        draft = Structure.FromString(base64.urlsafe_b64decode(visit.sent("draft")))
    except (ValueError, DecodeError):
        raise refusal("this form does not fit the structure", "Load the page again") from None
    editing = _Editing(visit, draft, visit.sent("etag"), visit.sent("part"))
    if problems := read_controls(draft, visit.form):
        return editing.show(problems)
    verb, _, path = visit.sent("action").partition(":")
    if verb in ("try", "save"):
        return editing.try_it() if verb == "try" else editing.save()
    return {"add": editing.add, "remove": editing.remove}.get(verb, editing.open)(path)
