"""The searches for the paper's goals, one algorithm a file, and the bounds on their score."""
