"""Editing and explaining plans with a single schedule, made for the goal "Finish on time"."""
