"""Turns a day into tasks and needs for the paper's goals, and their schedule into a plan."""
