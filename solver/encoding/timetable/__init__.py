"""A day as the cases and rooms of our planner, and its lineup as a plan."""
