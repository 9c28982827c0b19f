"""Sizes beyond which input is refused."""

MAX_PATIENTS = 1_000
"""The most patients in a day, including those who are on hold or cancelled."""
MAX_ROOMS = 200
"""The most operating rooms in a day."""
MAX_BEDS = 500
"""The most pre-op and recovery beds in a day."""
MAX_COUNT = 500
"""The highest count that one row of the resources table may have."""
MAX_UNITS = 5_000
"""The most rooms, beds, people and devices in a day, all counted together."""
MAX_NAMES = 20
"""The most names, breaks or blocks in one cell, such as the surgeons of one patient."""
MAX_STAGE_MINUTES = 24 * 60
"""The longest that a stage or a turnover may take, in minutes."""
MAX_PRIORITY = 1_000
"""The highest priority that a patient may have. The lowest is 1."""
MAX_FILE_BYTES = 50 * 1024 * 1024
"""The size of the largest file that is read, in bytes."""
LONG_GAP = 30
"""Minutes of idle time in a room beyond which the next booked time is taken to be deliberate."""
