"""The main window: the frame around the panels, and the wiring between them."""
