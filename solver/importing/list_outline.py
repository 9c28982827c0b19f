"""A first look at a patient list, for what it shows of the hospital that it comes from."""

from dataclasses import replace

from solver.columns import ReadOptions
from solver.importing.patients import examine_patients
from solver.learning import Hospital, HospitalOutline, outline_from_lists
from solver.tables import DateOrder, Source

_DAYS_LOOKED_AT = 3
"""Of a file with several days, only this many of the fullest are read."""


def outline_of_list(source: Source, hospital: Hospital) -> HospitalOutline | None:
    """Propose rooms, hours, beds and turnover for a list, or return None if it brings its own.

    Faulty rows are passed over, since the import itself will report them.
    """
    # With no rooms to match, the list's rooms keep the names that it gives them.
    roomless = replace(hospital, resources=())
    # Either order of day and month groups the rows into the same days.
    options = ReadOptions(date_order=DateOrder.DAY_FIRST)
    whole = examine_patients(source, options, roomless)
    if whole.set_up is not None:
        return None
    dates, names = whole.dates.counts, whole.dates.names
    days = [replace(options, date=date) for date in sorted(dates, key=lambda d: -dates[d])]
    days += [replace(options, day=name) for name in sorted(names, key=lambda n: -names[n])]
    readings = [whole]
    if len(days) > 1:
        readings = [examine_patients(source, day, roomless) for day in days[:_DAYS_LOOKED_AT]]
    lists = [list(reading.patients.values()) for reading in readings]
    return outline_from_lists(lists, HospitalOutline.of(hospital))
