"""Tables for other programs, one export a file. Each reads back in."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from solver.exports.history import write_history
    from solver.exports.library import library_sheet
    from solver.exports.patients import patient_sheet, write_patients
    from solver.exports.plan import write_plan
    from solver.exports.resources import write_resources

offer_lazily()
