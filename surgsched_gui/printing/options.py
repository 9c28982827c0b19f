"""The choices of what to print, and how they are remembered between prints."""

import json
from dataclasses import dataclass, fields, replace

from solver.exports import END_RANGE
from solver.model import PaperPart
from surgsched_gui.gantt import ChartOptions
from surgsched_gui.user_folders import preferences

_TEAM = "surgeon", "anaesthetist", "staff"
"""The columns that a public print has by default."""
_USUAL = "name", "procedure", "side", *_TEAM, "service", "ward", "alerts", "notes", "equipment"
"""The columns that a print for staff has by default."""
COLUMNS = *_USUAL, "preop_bed", "recovery_bed", END_RANGE
"""The keys of the built-in columns that can be chosen. The patient list's extra ones follow."""
NEVER_PUBLIC = "name", "alerts", "notes"
"""The columns that a public print never shows.

It never shows the patient list's extra columns either, since free text may hold anything.
"""


@dataclass(frozen=True, slots=True)
class PrintOptions:
    """The user's choice of the parts and columns to print, and of how to draw the chart."""

    chart: bool = True
    room_lists: bool = True
    page_per_room: bool = True
    ward_lists: bool = True
    bed_list: bool = False
    call_lists: bool = True
    public: bool = False
    """True if the print is for a wall that patients and visitors pass."""
    columns: frozenset[str] = frozenset(_USUAL)
    public_columns: frozenset[str] = frozenset(_TEAM)
    view: ChartOptions = ChartOptions()  # noqa: RUF009 (it is immutable)
    """How the chart is drawn. The lists always give the likely times."""

    @property
    def parts(self) -> list[PaperPart]:
        """The parts that are ticked, in the order in which they are printed."""
        ticks = self.chart, self.room_lists, self.ward_lists, self.bed_list, self.call_lists
        return [part for part, ticked in zip(PaperPart, ticks, strict=True) if ticked]

    def allows(self, column: str) -> bool:
        """Return True unless this is a public print and the column is too private for one."""
        return not self.public or (column in COLUMNS and column not in NEVER_PUBLIC)

    @property
    def shown(self) -> frozenset[str]:
        """The keys of the details to print.

        A public print omits the emergency flag and "Last on the list", which hints at an infection.
        """
        if self.public:
            return frozenset(filter(self.allows, self.public_columns))
        return self.columns | {"emergency", "turn"}

    def with_column(self, column: str, *, shown: bool) -> "PrintOptions":
        """Return a copy with the column shown or hidden.

        Public prints and prints for staff each keep their own choice of columns.
        """
        columns = self.public_columns if self.public else self.columns
        columns = columns | {column} if shown else columns - {column}
        return (
            replace(self, public_columns=columns) if self.public else replace(self, columns=columns)
        )


CHOICES = tuple(field.name for field in fields(PrintOptions) if field.type is bool)
"""The names of the options that are simply on or off."""


def remembered(view: ChartOptions) -> PrintOptions:
    """Return the print options that were last used, with `view` as the chart's options.

    A user who has left names out once will not want them back unasked.
    """
    stored = preferences()
    # Earlier releases stored two of the ticks under other names.
    usual = PrintOptions(
        public=not stored.value("print/names", True, bool),
        ward_lists=bool(stored.value("print/arrivals", True, bool)),
    )
    ticks = {
        name: bool(stored.value(f"print/{name}", getattr(usual, name), bool)) for name in CHOICES
    }
    return PrintOptions(
        columns=_columns(stored.value("print/columns"), usual.columns),
        public_columns=_columns(stored.value("print/public_columns"), usual.public_columns),
        view=view,
        **ticks,
    )


def remember(options: PrintOptions) -> None:
    """Store the print options, except the chart's, in the user's preferences."""
    stored = preferences()
    for name in CHOICES:
        stored.setValue(f"print/{name}", getattr(options, name))
    # As JSON, since Qt's settings give a list of one or none back as something else.
    stored.setValue("print/columns", json.dumps(sorted(options.columns)))
    stored.setValue("print/public_columns", json.dumps(sorted(options.public_columns)))


def _columns(stored: object, usual: frozenset[str]) -> frozenset[str]:
    """Read a stored JSON list of column keys. Return `usual` if it is missing or invalid."""
    try:
        keys = json.loads(str(stored))
    except ValueError:
        return usual
    return frozenset(map(str, keys)) if isinstance(keys, list) else usual
