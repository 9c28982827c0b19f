"""The Gantt chart: what it shows, how it is drawn on screen and paper, and editing on it."""
