"""The What if tab."""

from surgsched_gui.what_if.panel import WhatIfPanel
