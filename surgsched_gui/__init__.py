"""The SurgSched window."""
