"""Adds a range to each time of a single timetable: where it falls on 8 simulated days in 10."""

import math
from dataclasses import replace

import numpy as np

from solver.model import Fuzzy, Minutes, Plan, Stage, Stay
from solver.simulation.inputs import simulation_input
from solver.simulation.runs import played_days

_LEAST_RUNS = 100
"""Simulated days. With fewer, the 10th and 90th percentiles would be mostly chance."""
_MOST_RUNS = 4_000
"""Simulated days. More would hardly move a span by a minute."""


def with_spans(plan: Plan, seed: int = 1, case_runs: int = 100_000) -> Plan:
    """Return the plan with a range around each time, in which it falls on 8 simulated days in 10.

    A range always includes the planned time. `case_runs` limits cases times simulated days.
    """
    plan = plan.without_spans
    inputs = simulation_input(plan)
    runs = max(_LEAST_RUNS, min(_MOST_RUNS, case_runs // len(plan.cases)))
    records = np.concatenate(list(played_days(inputs, runs, seed)))
    times = np.dstack([records["called"], records["start"], records["end"]])
    # Sorting unbroken rows is several times quicker than asking numpy for quantiles.
    in_order = np.sort(np.ascontiguousarray(times.transpose(1, 2, 0)))
    ends = in_order[..., [math.ceil(runs * tenths / 10) - 1 for tenths in (1, 9)]]
    spans = dict(zip((case.patient_id for case in inputs.cases), ends.tolist(), strict=True))
    cases = []
    for case in plan.cases:
        called, _, *starts, preop_end, surgery_end, recovery_end = spans[case.patient_id]
        begun = plan.day.patient_by_id[case.patient_id].stages_started
        by_stage = (
            (called, preop_end, starts[0]),
            (starts[0], surgery_end, starts[1]),
            (starts[1], recovery_end, recovery_end),
        )
        preop, surgery, recovery = (
            case.stay(stage) if stage + 1 < begun else _spanned(case.stay(stage), *by_stage[stage])
            for stage in Stage
        )
        cases.append(replace(case, preop=preop, surgery=surgery, recovery=recovery))
    return replace(plan, cases=tuple(cases))


def _spanned(stay: Stay, start: list[int], end: list[int], leave: list[int]) -> Stay:
    """Return the stay with these ranges, each a low and a high minute, around its three times."""

    def around(posted: Minutes, span: list[int]) -> Minutes:
        return Fuzzy(min(span[0], posted.likely), posted.likely, max(span[1], posted.likely))

    return Stay(
        stay.unit, around(stay.start, start), around(stay.end, end), around(stay.leave, leave)
    )
