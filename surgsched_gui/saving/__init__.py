"""Never losing work: project files, autosaves, exports and unexpected errors."""
