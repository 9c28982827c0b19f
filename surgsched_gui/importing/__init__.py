"""Bringing tables in: the dialog that previews, maps and mends them."""

from surgsched_gui.importing.actions import ImportActions, table_filters
from surgsched_gui.importing.destination import is_blank, is_the_example
from surgsched_gui.importing.dialog import ImportDialog, fit_to_screen
from surgsched_gui.importing.examiner import Examiner
from surgsched_gui.importing.patient_dialog import PatientDialog
from surgsched_gui.importing.preview import Preview, PreviewModel, estimate_style, table_view
