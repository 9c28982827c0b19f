"""The columns of the exported workbook's sheet that describes the day as a whole."""

from solver.columns.layout import Vocabulary
from solver.columns.words import Synonyms, squash

_FIELDS = "day_start", "room_turnover", "surgeons", "anaesthetists"

DAY_SHEET = Vocabulary.of(
    "day",
    lambda: {field: field for field in _FIELDS},
    Synonyms({field: squash(field) for field in _FIELDS}),
)
