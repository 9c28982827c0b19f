"""The compiled loops of the paper's planner, which places tasks in three scenarios at once."""
