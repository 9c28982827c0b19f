"""Sizes beyond which input is refused."""

MAX_PATIENTS = 1_000
MAX_ROOMS = 200
MAX_BEDS = 500
MAX_COUNT = 500
"""Units of one counted resource."""
MAX_UNITS = 5_000
"""Rooms, beds, surgeons and devices together."""
MAX_NAMES = 20
"""Surgeons, or devices, for one patient."""
MAX_STAGE_MINUTES = 24 * 60
MAX_PRIORITY = 1_000
MAX_FILE_BYTES = 50 * 1024 * 1024
