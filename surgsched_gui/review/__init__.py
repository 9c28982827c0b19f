"""The What to change panel, which shows a booking's problems and ways to cut overtime."""

from surgsched_gui.review.panel import ReviewPanel
