"""The patient list and the resources, edited like a spreadsheet."""

from surgsched_gui.tables.away_dialog import BreaksDialog, BreakWords
from surgsched_gui.tables.completion import procedure_completer, with_procedure
from surgsched_gui.tables.cursor import Cursor, MovingDelegate
from surgsched_gui.tables.doubts import settle, settle_later
from surgsched_gui.tables.patient_panel import PatientPanel
from surgsched_gui.tables.resource_panel import ResourcePanel
from surgsched_gui.tables.text_table import Line, Text, TextTable
from surgsched_gui.tables.turnover_box import TurnoverBox
