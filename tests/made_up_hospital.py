"""Histories of a made-up hospital whose habits are known, to see whether they are learnt."""

import csv
import datetime
import math
import random
from dataclasses import dataclass, field

from solver.model import format_clock

OPENS, CLOSES, BOOKED_TURNOVER = 8 * 60, 17 * 60, 15
HEADERS = [
    *("Case no", "Date", "Theatre", "Specialty", "Surgeon", "Procedure"),
    *("Booked start", "Booked minutes", "Wheels in", "Wheels out", "Status"),
]
BOOKED_HEADERS = HEADERS[:8]


@dataclass
class Habits:
    """Each service has a room, two surgeons and its own procedures. Spreads are of logarithms."""

    rooms: int = 4
    procedures: int = 12
    minutes: float = 100
    """The median length of a procedure."""
    bias: float = 1.25
    """Real minutes over booked minutes, before each surgeon's own share."""
    surgeons_differ: float = 0.12
    scatter: float = 0.25
    turnover: float = 30
    late_start: float = 15
    services_differ: float = 0.25
    whole_day: float = 0.0
    """The spread of a factor that all cases of one room and day share."""
    slower_from: int | None = None
    """From this day on, all surgery takes a fifth longer."""
    seed: int = 1
    dice: random.Random = field(init=False)

    def __post_init__(self):
        self.dice = random.Random(self.seed)
        rooms = range(self.rooms)
        self.turnovers = [self.around(self.turnover, self.services_differ) for _ in rooms]
        self.late_starts = [self.around(self.late_start, self.services_differ) for _ in rooms]
        self.biases = [[self.around(self.bias, self.surgeons_differ) for _ in "AB"] for _ in rooms]
        self.medians = [
            [self.around(self.minutes, 0.5) for _ in range(self.procedures)] for _ in rooms
        ]

    def around(self, median, spread):
        return median * math.exp(self.dice.gauss(0, spread))

    def rows(self, days):
        """The rows of so many days, as an export would have them."""
        found = []
        for day in range(days):
            for room in range(self.rooms):
                found += self.one_list(day, room, len(found))
        return found

    def one_list(self, day, room, cases_before):
        date = datetime.date(2030, 1, 7) + datetime.timedelta(day)
        surgeon, pace = self.dice.randrange(2), self.around(1, self.whole_day)
        pace *= 1.2 if self.slower_from is not None and day >= self.slower_from else 1
        booked_start, clock = OPENS, OPENS + round(self.around(self.late_starts[room], 0.7))
        common_first = [1 / rank for rank in range(1, self.procedures + 1)]
        rows = []
        while booked_start < CLOSES - 3 * 60 and clock < 20 * 60:
            (kind,) = self.dice.choices(range(self.procedures), common_first)
            own = self.around(self.medians[room][kind], 0.1)
            booked = max(15, 15 * round(own / self.biases[room][surgeon] / 15))
            end = clock + max(5, round(self.around(own * pace, self.scatter)))
            names = f"Room {room + 1}", f"Service {room + 1}", f"Surgeon {room + 1}{'AB'[surgeon]}"
            rows.append(
                [
                    *(f"C{cases_before + len(rows)}", str(date), *names, f"Op {room + 1}-{kind}"),
                    *(format_clock(booked_start), booked),
                    *(format_clock(clock % 1440), format_clock(end % 1440), "Completed"),
                ]
            )
            booked_start += booked + BOOKED_TURNOVER
            clock = end + round(self.around(self.turnovers[room], 0.3))
        return [dict(zip(HEADERS, row, strict=True)) for row in rows]


def save(path, rows, headers=HEADERS):
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, headers, extrasaction="ignore")
        writer.writeheader()
        writer.writerows(rows)
    return path
