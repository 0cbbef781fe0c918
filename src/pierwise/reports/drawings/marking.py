"""Colours each part by its worst ratio, and points out the part that governs."""

from collections.abc import Callable, Iterable

import numpy as np
from numpy.typing import ArrayLike

from pierwise.checks.cases import check_name
from pierwise.reports.drawings.sheet import INK, RULE, SOFT, Array, Sheet, View, box, text_width
from pierwise.v1.result_pb2 import Check, StructureResult, Verdict

UNCHECKED, SOIL, GOVERNING = "#e5e7eb", "#e7dcc8", "#9f1239"

_BANDS = [
    (1.0, "#ee7f76", "Past its limit"),
    (0.7, "#f6c85f", "Over 0.7 of its limit"),
    (-1.0, "#bfdcef", "Within 0.7"),
]


class Marking:
    def __init__(self, structure: StructureResult, translate: Callable[[str], str]) -> None:
        self.structure, self.translate = structure, translate
        checks = [each.check for each in structure.worst_checks] or structure.governing_case.checks
        counted = sorted((check for check in checks if check.counted), key=lambda c: c.ratio)
        self._ratios = {check.component: check.ratio for check in counted}
        if structure.governing_check and not structure.worst_checks:
            # Under the mean over motions, the ratio that decides is not that of any one case.
            self._ratios = {name: min(r, structure.ratio) for name, r in self._ratios.items()}
        own = structure.governing_check, structure.governing_component
        axes = [check.axis for check in counted if (check.kind, check.component) == own]
        self.governing_axis = axes[-1] if axes else ""
        self._has_stopped = bool(structure.collapsed_cases or structure.not_converged_cases)
        self._governing_at: Array | None = None

    def colour(self, names: Iterable[str]) -> str:
        ratios = [self._ratios[name] for name in names if name in self._ratios]
        # An analysis that stopped early cannot show that a part stays within its limit.
        if not ratios or (self._has_stopped and max(ratios) <= 1):
            return UNCHECKED
        return next(colour for least, colour, _ in _BANDS if max(ratios) > least)

    def governs(self, names: Iterable[str]) -> bool:
        return bool(self.structure.governing_check) and self.structure.governing_component in names

    def locate(self, view: View, names: Iterable[str], at: ArrayLike) -> None:
        """Notes where these parts are drawn, in case one of them governs."""
        if self.governs(names):
            self._governing_at = view.on_sheet(at)

    def _governing_words(self) -> str:
        structure = self.structure
        check = Check(kind=structure.governing_check, component=structure.governing_component)
        check.axis = self.governing_axis
        ratio = max(structure.ratio, 1.01) if structure.ratio > 1 else structure.ratio
        figure = f"{'≥ ' * self._has_stopped}{ratio:.2f}"
        return f"{self.translate('Governs')}: {self.translate(check_name(check))}, {figure}"

    def point_out(self, sheet: Sheet, beside: bool = False) -> None:
        """With a ring, and a label above all that has been drawn, or to the right of it."""
        if (at := self._governing_at) is None:
            return
        self._governing_at, words = None, self._governing_words()
        colour = GOVERNING if self.structure.verdict == Verdict.VERDICT_FAIL else INK
        if beside:
            end = np.array([sheet.right + 24, at[1] - 24])
            sheet.text(end + np.array([5, 4]), words, "start", colour, is_bold=True)
        else:
            half = 0.56 * text_width(words)
            middle = max(min(at[0] + 30, sheet.right - half), sheet.left + half)
            end = np.array([at[0] + 30 * np.sign(middle - at[0]), sheet.top - 7])
            sheet.text((middle, end[1] - 5), words, colour=colour, is_bold=True)
        toward = (end - at) / np.linalg.norm(end - at)
        sheet.outline([at + 11 * toward, end], None, colour, 1.2, ' class="governing"')
        sheet.dot(at, 11, "none", colour)

    def add_key(self, view: View) -> None:
        """Below all that has been drawn, with a bar for the scale."""
        sheet = view.sheet
        level = sheet.bottom + 24
        x = view.scale_bar((sheet.left, level)) + 20
        keys = [(colour, words) for _, colour, words in _BANDS] if self._ratios else []
        for colour, words in [*keys, (UNCHECKED, "No ratio")]:
            sheet.outline(box(x, x + 11, level + 1, level - 10), colour, RULE)
            sheet.text((x + 16, level), self.translate(words), "start", SOFT, size=11)
            x += 28 + text_width(self.translate(words), 11)
