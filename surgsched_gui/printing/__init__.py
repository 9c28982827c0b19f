"""The plan on paper, as a PDF and as a picture."""

from surgsched_gui.printing.actions import PrintActions
from surgsched_gui.printing.options import PrintOptions
from surgsched_gui.printing.preview import Output, PrintPreview
from surgsched_gui.printing.report import write_pdf
