"""The day, its plan and the rules that bind them."""
