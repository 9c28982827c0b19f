"""Where a table's header stands, and which field each of its columns holds."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from solver.columns.case_headers import (
        HISTORY,
        PATIENTS,
        duration_fields,
        guess_by_content,
        identity_columns,
    )
    from solver.columns.languages import known_words
    from solver.columns.layout import Layout, Remembered, Vocabulary, find_layout
    from solver.columns.options import ReadOptions
    from solver.columns.resource_headers import RESOURCES
    from solver.columns.time_headers import unit_of
    from solver.columns.words import Synonyms, squash

offer_lazily()
