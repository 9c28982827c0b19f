"""Bringing tables in: the dialog that previews, maps and mends them."""
