"""The engine of SurgSched."""
