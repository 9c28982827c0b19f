"""The same list with other rooms and beds."""
