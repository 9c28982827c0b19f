"""What can be said about a day or a plan: figures, bounds, risk, what-if."""
