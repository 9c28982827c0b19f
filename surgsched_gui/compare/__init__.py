"""The algorithms side by side."""
