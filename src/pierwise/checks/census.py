"""The counts that sum up a result. They take one pass, so its structures need not be held."""

from collections import Counter
from collections.abc import Iterable

from pierwise.naming import short_name
from pierwise.v1.result_pb2 import StructureResult

# A note may quote a cell, so a long list could have as many notes as bridges.
_MOST_NOTES, _MOST_ROUTES = 5000, 20


class Census:
    def __init__(self, structures: Iterable[StructureResult]) -> None:
        self.verdicts, self._of_variants = Counter[str](), Counter[str]()
        self.bases, self.notes = Counter[str](), Counter[str]()
        self.routes: dict[str, None] = {}  # the first few
        for each in structures:
            self._count(each)

    def _count(self, structure: StructureResult) -> None:
        verdict, route = short_name(structure, "verdict"), structure.definition.route
        self.verdicts[verdict] += 1
        if structure.definition.variant_of:
            self._of_variants[verdict] += 1
        if route and len(self.routes) < _MOST_ROUTES:
            self.routes[route] = None
        if structure.HasField("screening"):
            self.bases[short_name(structure.screening, "basis")] += 1
            for note in structure.screening.notes:
                if note in self.notes or len(self.notes) < _MOST_NOTES:
                    self.notes[note] += 1

    @property
    def standing(self) -> Counter[str]:
        """The verdicts without those of variants, which do not exist, unless there is nothing else."""
        return self.verdicts - self._of_variants or self.verdicts
