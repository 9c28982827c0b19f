"""Editing and explaining the single timetables of the goal Finish on time."""
