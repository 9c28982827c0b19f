"""What a printout holds."""

from dataclasses import dataclass, fields

from surgsched_gui.gantt import ChartOptions
from surgsched_gui.user_folders import preferences


@dataclass(frozen=True, slots=True)
class PrintOptions:
    chart: bool = True
    room_lists: bool = True
    page_per_room: bool = False
    bed_list: bool = True
    arrivals: bool = True
    names: bool = True
    view: ChartOptions = ChartOptions()  # noqa: RUF009 (it is immutable)
    """How the chart is drawn. The lists always give the likely times."""


CHOICES = tuple(field.name for field in fields(PrintOptions) if field.type is bool)


def remembered(view: ChartOptions) -> PrintOptions:
    """The last choices. Whoever left names out once will not want them back unasked."""
    stored, usual = preferences(), PrintOptions()
    ticks = {
        name: bool(stored.value(f"print/{name}", getattr(usual, name), bool)) for name in CHOICES
    }
    return PrintOptions(view=view, **ticks)


def remember(options: PrintOptions) -> None:
    stored = preferences()
    for name in CHOICES:
        stored.setValue(f"print/{name}", getattr(options, name))
