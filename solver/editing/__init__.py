"""Changing a plan while disturbing it as little as possible."""
