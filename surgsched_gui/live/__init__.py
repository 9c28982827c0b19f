"""Following the day as it happens, and re-planning the rest."""
