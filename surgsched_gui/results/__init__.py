"""What the plan comes to, in figures, words and tables."""
