"""The plan on paper, as a PDF and as a picture."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from surgsched_gui.printing.actions import PrintActions
    from surgsched_gui.printing.options import PrintOptions
    from surgsched_gui.printing.preview import Output, PrintPreview
    from surgsched_gui.printing.report import write_pdf

offer_lazily()
