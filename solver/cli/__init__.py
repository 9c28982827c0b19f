"""The `surgsched` command."""
