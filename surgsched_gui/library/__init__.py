"""The procedure library in the window: editing, learning and completion."""
