"""What is wrong with a booking, and the least that would make a plan end on time."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from surgsched_gui.review.panel import ReviewPanel

offer_lazily()
