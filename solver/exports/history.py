"""Exports a day's recorded times as a history from which a library can learn."""

from solver.disk import FilePath
from solver.exports.cells import clock_cell, date_cell
from solver.language import tr
from solver.learning import describe_assumed, recorded_span
from solver.model import Day, Stage, Status, refusal
from solver.tables import Record, Sheet, join_names, write_sheets


def write_history(day: Day, path: FilePath) -> None:
    """Save the stages that have an observed start and end as a table, without patients' names.

    Raises InputError if there are none.
    """
    records = []
    for patient in day.patients:
        record: Record = {
            "id": patient.id,
            "date": date_cell(day),
            "procedure": patient.procedure,
            "surgeon": join_names(patient.surgeons, people=True),
            "status": "" if patient.status is Status.LISTED else patient.status.value,
        }
        for stage, actual in zip(Stage, patient.actual, strict=True):
            times = recorded_span(actual) or (None, None)
            record[f"{stage.key}_in"], record[f"{stage.key}_out"] = map(clock_cell, times)
        if any(record[f"{stage.key}_out"] for stage in Stage):
            records.append(record)
    if not records:
        message = tr("No stage has a recorded start and end yet, so there is no history.")
        raise refusal(f"{message}\n{describe_assumed(day)}".strip())
    always = "id", "procedure", "surgery_in", "surgery_out"
    write_sheets(path, Sheet.of(tr("History"), records, always))
