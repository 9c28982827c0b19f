"""A day as the tasks and needs of the paper's planner, and its schedule as a plan."""
