"""Fixes the clashes of a booking and explains its times. Other edits are in `solver.booking`."""
