"""What may happen to a plan when durations are drawn at random."""
