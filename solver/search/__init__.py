"""Ways to find a plan, one algorithm a file."""
