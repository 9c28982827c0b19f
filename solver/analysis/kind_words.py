"""The words for a plan's times, which differ by the kind of plan. Views take them from here."""

from typing import NamedTuple

from solver.language import tr
from solver.model import Minutes, Plan, PlanKind, Scenario, clock_text


class PlanWords(NamedTuple):
    """The headings and explanations that views put beside the times of one kind of plan."""

    times: str
    """What the chart's times are. Empty where the user picks shortest, likely or longest times."""
    start_range: str
    end_range: str
    ranges_label: str
    """The legend's entry for the shaded triangles."""
    ranges_explanation: str
    table_caption: str
    search_measure: str
    """What the plot of a search shows on its upright axis."""
    search_measure_explanation: str


def plan_words(plan: Plan) -> PlanWords:
    """Return the headings and explanations for this kind of plan, in the user's language."""
    if plan.kind is PlanKind.FUZZY:
        return PlanWords(
            "",
            tr("Start range"),
            tr("End range"),
            tr("Start range above, end below"),
            tr(
                "Each triangle runs from the time if all stages are shortest to the time if "
                "all are longest. Its tip is at the likely time."
            ),
            tr("When each stage starts, if durations are"),
            tr("Mean finish, against the best plan"),
            tr("The mean finish here weighs the shortest, likely and longest day 1 : 2 : 1."),
        )
    return PlanWords(
        tr("Booked times.") if plan.kind is PlanKind.BOOKING else tr("Posted times."),
        tr("Start, 8 days in 10"),
        tr("End, 8 days in 10"),
        tr("8 days in 10: start above, end below"),
        tr(
            "Each triangle runs from the 10th to the 90th percentile of the simulated days. "
            "Its tip is at the posted time."
        ),
        tr("When each stage is posted to start. Point at a time to see how it may vary."),
        tr("Cost, against the best plan"),
        tr(
            "The cost counts each minute of expected overtime in full. It adds smaller amounts for "
            "held rooms, waiting patients and surgeons who change room."
        ),
    )


def times_heading(plan: Plan, scenario: Scenario) -> str:
    """Return the heading for a column of the plan's shortest, likely or longest times.

    `scenario` says which. A plan with a single schedule is headed "Posted" or "As booked" instead.
    """
    if plan.kind is PlanKind.FUZZY:
        return scenario.label
    return tr("As booked") if plan.kind is PlanKind.BOOKING else tr("Posted")


def describe_range(plan: Plan, time: Minutes) -> str:
    """Return text on how early or late one of the plan's times may fall.

    It gives the clock times at the shortest, likely and longest durations or, for a plan with a
    single schedule, the two between which it falls on 8 days in 10.
    """
    clocks = [clock_text(plan.day, minute) for minute in time]
    if plan.kind is PlanKind.FUZZY:
        return "\n".join(f"{scenario.label}: {clocks[scenario]}" for scenario in Scenario)
    return tr("On 8 days in 10, between {low} and {high}", low=clocks[0], high=clocks[-1])
