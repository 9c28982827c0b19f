"""The simulation's findings in plain words, for the window, the paper and the command line.

The median of the simulated days is "typical". "Likely" is kept for the likely durations.
"""

from solver.language import tr
from solver.model import Kind, Scenario, Stage, clock_text, format_duration
from solver.simulation import LONG_WAIT, Range, Risk, RiskyCase


def format_chance(chance: float) -> str:
    """Whole per cent, which never rounds a possibility to 0% or 100%."""
    if 0 < chance < 0.01:
        return "<1%"
    return ">99%" if 0.99 < chance < 1 else f"{chance:.0%}"


def format_range(risk: Risk, times: Range) -> str:
    return f"{clock_text(risk.day, times.low)} – {clock_text(risk.day, times.high)}"


def describe_durations(scenario: Scenario) -> str:
    """Goes with each figure that is read off a timetable, and not from the simulation."""
    return (tr("at shortest durations"), tr("at likely durations"), tr("at longest durations"))[
        scenario
    ]


def can_run_over(risk: Risk) -> bool:
    """Whether any room has a closing time."""
    return any(room.closes is not None for room in risk.day.units_of_kind(Kind.ROOM))


def describe_expected_overtime(risk: Risk) -> str:
    """Follows the headline. Empty without closing times."""
    minutes = format_duration(risk.overtime.minutes)
    return tr("Expected overtime: {minutes}.", minutes=minutes) if can_run_over(risk) else ""


def describe_headline(risk: Risk) -> str:
    end = risk.surgery_end
    low, typical, high = (clock_text(risk.day, minute) for minute in end)
    if end.low == end.high:
        sentences = [tr("Surgery ends at {likely}.", likely=typical)]
    else:
        sentences = [
            tr(
                "The last room typically ends at {time}; on 8 days in 10, "
                "between {low} and {high}.",
                time=typical,
                low=low,
                high=high,
            )
        ]
    if can_run_over(risk):
        chance = format_chance(risk.overtime.chance)
        sentences.append(tr("Chance of overtime: {chance}.", chance=chance))
    return " ".join(sentences)


def describe_last_room(risk: Risk) -> str:
    """Why the headline's time is in no room's row. Empty if it is."""
    if all(room.end.likely < risk.surgery_end.likely for room in risk.rooms) and risk.rooms:
        return tr(
            "The last room ends later than any one room typically does, "
            "because on most days some room runs long."
        )
    return ""


def describe_day_end(risk: Risk) -> str:
    return tr(
        "The last patient typically leaves recovery at {time} ({range}).",
        time=clock_text(risk.day, risk.day_end.likely),
        range=format_range(risk, risk.day_end),
    )


def describe_held_rooms(risk: Risk) -> str:
    if not risk.held.chance:
        return tr("No room is held for lack of a recovery bed.")
    return tr(
        "On {chance} of days, rooms are held for lack of a bed, {minutes} in all.",
        chance=format_chance(risk.held.chance),
        minutes=format_duration(risk.held.minutes_if_so),
    )


def describe_waiting(risk: Risk) -> str:
    if not risk.waiting.mean:
        return tr("No patient waits once called.")
    return tr(
        "Patients wait {mean} on average; {share} wait over {long}.",
        mean=format_duration(risk.waiting.mean),
        share=format_chance(risk.waiting.long_share),
        long=format_duration(LONG_WAIT),
    )


def describe_bed_demand(risk: Risk) -> str:
    """Describes the busiest time of day, and says why a plan's peak of beds can be higher."""
    peak = max(risk.bed_demand, key=lambda demand: (demand.patients.high, demand.patients.likely))
    if not peak.patients.high:
        return tr("No patient needs a bed.")
    demand = tr(
        "Bed demand peaks near {time}: typically {count}, up to {high}, with {beds} open.",
        time=clock_text(risk.day, peak.minute),
        count=peak.patients.likely,
        high=peak.patients.high,
        beds=peak.beds,
    )
    return f"{demand} {tr('Any one day may briefly need more, at its own busiest moment.')}"


def describe_risky_case(risk: Risk, case: RiskyCase) -> str:
    minutes = format_duration(case.minutes)
    if risk.cases_add_overtime:
        effect = tr("{minutes} more overtime", minutes=minutes)
    else:
        effect = tr("the day ends {minutes} later", minutes=minutes)
    return {
        Stage.PREOP: tr("If pre-op runs long, {effect}.", effect=effect),
        Stage.SURGERY: tr("If surgery runs long, {effect}.", effect=effect),
        Stage.RECOVERY: tr("If recovery runs long, {effect}.", effect=effect),
    }[case.stage]


def describe_missing_spread(risk: Risk) -> str:
    """A warning if the durations hide the risk, or else nothing."""
    if not risk.has_spread:
        return tr(
            "Every duration is a single figure, so no risk can show. "
            "Give shortest and longest times."
        )
    surgeries = [patient.surgery for patient in risk.day.listed]
    if 2 * sum(surgery.shortest == surgery.longest for surgery in surgeries) > len(surgeries):
        return tr("Most surgeries have a single duration, so the real risk is higher.")
    return ""
