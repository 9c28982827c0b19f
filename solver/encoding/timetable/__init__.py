"""Turns a day into numbers for the search for least overtime, and its result into a plan."""
