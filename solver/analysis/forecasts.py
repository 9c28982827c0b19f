"""The one simulation of a plan that every view quotes, so that no two figures disagree."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from solver.model import Plan
from solver.simulation import Risk, at_booked_time, simulate, usual_runs

_MOST_KEPT = 64
"""The number of plans whose simulation is cached."""


@dataclass(eq=False)
class _Entry:
    """A plan in the cache, its simulation once finished, and a lock so that it runs only once."""

    plan: Plan
    risk: Risk | None = None
    simulating: threading.Lock = field(default_factory=threading.Lock)


_entries: list[_Entry] = []
"""The cache, with the most recently used plan first."""
_cache_lock = threading.Lock()


def forecast(plan: Plan, stop: Callable[[], bool] | None = None) -> Risk:
    """Simulate the plan and return its risks, which are cached for later calls.

    Any thread may call this. If `stop` ends the simulation early, the result is rough and is not
    cached.
    """
    entry = _entry_of(plan)
    with entry.simulating:
        if (risk := entry.risk) is None:
            runs = usual_runs(plan)
            risk = simulate(plan, runs, stop=stop)
            entry.risk = risk if risk.runs == runs else None
    return replace(risk, day=plan.day)


def known_forecast(plan: Plan) -> Risk | None:
    """Return the plan's cached simulation, or None. This never simulates or waits for one."""
    risk = _entry_of(plan).risk
    return None if risk is None else replace(risk, day=plan.day)


def _entry_of(plan: Plan) -> _Entry:
    """Find or add the plan's entry in the cache, and make it the most recently used."""
    plan = plan.without_spans
    with _cache_lock:
        entry = next((e for e in _entries if _simulates_alike(e.plan, plan)), None) or _Entry(plan)
        _entries[:] = [entry, *(other for other in _entries if other is not entry)][:_MOST_KEPT]
    return entry


def _simulates_alike(one: Plan, other: Plan) -> bool:
    """True if the two plans have the same forecast, whatever else differs between their days."""
    if one.cases != other.cases or one.day.units != other.day.units:
        return False
    return (
        one.day.plans_like(other.day)
        and one.day.expects_like(other.day)
        and at_booked_time(one) == at_booked_time(other)
    )
