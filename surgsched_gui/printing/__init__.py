"""Prints the plan, and saves it as a PDF file or a picture."""

from surgsched_gui.printing.actions import PrintActions
from surgsched_gui.printing.options import PrintOptions
from surgsched_gui.printing.preview import Output, PrintPreview
from surgsched_gui.printing.report import write_pdf
