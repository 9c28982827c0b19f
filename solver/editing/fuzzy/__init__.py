"""Editing and explaining the paper's plans, which hold a timetable for each scenario."""
