"""The What if tab."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from surgsched_gui.what_if.panel import WhatIfPanel

offer_lazily()
