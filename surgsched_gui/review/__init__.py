"""What is wrong with a booking, and the least that would make a plan end on time."""

from surgsched_gui.review.panel import ReviewPanel
