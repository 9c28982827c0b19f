"""The one simulation of a plan that every view quotes, so that no two figures disagree."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from solver.model import Plan
from solver.simulation import Risk, simulate, usual_runs

_MOST_KEPT = 64


@dataclass(eq=False)
class _Entry:
    plan: Plan
    risk: Risk | None = None
    simulating: threading.Lock = field(default_factory=threading.Lock)


_entries: list[_Entry] = []
"""The one last asked for comes first."""
_looking = threading.Lock()


def forecast(plan: Plan, stop: Callable[[], bool] | None = None) -> Risk:
    """Slow the first time, from any thread. What `stop` cuts short is rough, and is not kept."""
    entry = _entry_of(plan)
    with entry.simulating:
        if (risk := entry.risk) is None:
            runs = usual_runs(plan)
            risk = simulate(plan, runs, stop=stop)
            entry.risk = risk if risk.runs == runs else None
    return replace(risk, day=plan.day)


def known_forecast(plan: Plan) -> Risk | None:
    """Never simulates, and never waits for a thread that does."""
    risk = _entry_of(plan).risk
    return None if risk is None else replace(risk, day=plan.day)


def _entry_of(plan: Plan) -> _Entry:
    plan = plan.without_spans
    with _looking:
        entry = next((e for e in _entries if _plays_alike(e.plan, plan)), None) or _Entry(plan)
        _entries[:] = [entry, *(other for other in _entries if other is not entry)][:_MOST_KEPT]
    return entry


def _plays_alike(one: Plan, other: Plan) -> bool:
    same_cases = one.cases == other.cases
    return same_cases and one.day.units == other.day.units and one.day.plans_like(other.day)
