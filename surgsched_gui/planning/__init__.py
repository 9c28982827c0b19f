"""Making the plan: the run, its progress and its settings."""
