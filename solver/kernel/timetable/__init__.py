"""The compiled loops of our planner, which judges one timetable on simulated days."""
