"""What a booking needs beyond `solver.booking`: fixing its clashes, and explaining it."""
