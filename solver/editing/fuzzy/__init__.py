"""Editing and explaining plans with three schedules: at shortest, likely and longest durations."""
