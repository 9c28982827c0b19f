"""Defines the number that the encoders use for a time that has no limit."""

NEVER = 1 << 26
"""A minute later than any in a plan. The kernel calls the same number FAR."""
