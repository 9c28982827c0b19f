"""The Gantt chart: what it shows, how it is drawn on screen and paper, and editing on it."""

from surgsched_gui.gantt.chart import Chart, ChartOptions, Lane
from surgsched_gui.gantt.descriptions import period_text, range_text, unit_facts
from surgsched_gui.gantt.drawing import draw_chart
from surgsched_gui.gantt.frame import Frame
from surgsched_gui.gantt.legend import Legend
from surgsched_gui.gantt.look import RIGHT, Lettering, Look
from surgsched_gui.gantt.marks import marks_of
from surgsched_gui.gantt.panel import GanttPanel
from surgsched_gui.gantt.time_dialog import TimeDialog, clock_of_day
