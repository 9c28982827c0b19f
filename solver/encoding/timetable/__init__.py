"""Turns a day into cases and rooms for the goal Finish on time, and their order into a plan."""
