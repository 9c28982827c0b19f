"""The simulation's findings in plain words, for the window, the paper and the command line.

The median of the simulated days is "typical". "Likely" is kept for the likely durations.
"""

from solver.language import tr
from solver.model import Kind, Scenario, Stage, clock_text, format_duration
from solver.simulation import LONG_WAIT, Range, Risk, RiskyCase

_ONE_PER_CENT = 0.01
"""A chance that is closer than this to 0 or 1 is shown as `<1%` or `>99%`."""


def format_chance(chance: float) -> str:
    """Format a chance as a whole percentage, with `<1%` and `>99%` for what is nearly certain."""
    if 0 < chance < _ONE_PER_CENT:
        return "<1%"
    return ">99%" if 1 - _ONE_PER_CENT < chance < 1 else f"{chance:.0%}"


def format_range(risk: Risk, times: Range) -> str:
    """Format a simulated time's early and late estimates as clock times, such as `15:10 – 16:40`.

    `risk` is the simulation's result, which gives the day's start.
    """
    return f"{clock_text(risk.day, times.low)} – {clock_text(risk.day, times.high)}"


def describe_durations(scenario: Scenario) -> str:
    """Return the words "at shortest durations", "at likely durations" or the like for longest."""
    return (tr("at shortest durations"), tr("at likely durations"), tr("at longest durations"))[
        scenario
    ]


def can_run_over(risk: Risk) -> bool:
    """True if any room has a closing time, without which there can be no overtime."""
    return any(room.closes is not None for room in risk.day.units_of_kind(Kind.ROOM))


def describe_expected_overtime(risk: Risk) -> str:
    """Say how much overtime is expected, or return "" if no room has a closing time."""
    minutes = format_duration(risk.overtime.minutes)
    return tr("Expected overtime: {minutes}.", minutes=minutes) if can_run_over(risk) else ""


def describe_headline(risk: Risk) -> str:
    """Say when the last surgery typically ends and, if rooms close, the chance of overtime."""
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
    """Explain why the day's surgery typically ends later than any one room's, or else return ""."""
    if all(room.end.likely < risk.surgery_end.likely for room in risk.rooms) and risk.rooms:
        return tr(
            "The last room ends later than any one room typically does, "
            "because on most days some room runs long."
        )
    return ""


def describe_day_end(risk: Risk) -> str:
    """Say when the last patient typically leaves recovery, and how early or late that may be."""
    return tr(
        "The last patient typically leaves recovery at {time} ({range}).",
        time=clock_text(risk.day, risk.day_end.likely),
        range=format_range(risk, risk.day_end),
    )


def describe_held_rooms(risk: Risk) -> str:
    """Say how often and how long patients wait in their rooms for a recovery bed."""
    if not risk.held.chance:
        return tr("No room is held for lack of a recovery bed.")
    return tr(
        "On {chance} of days, rooms are held for lack of a bed, {minutes} in all.",
        chance=format_chance(risk.held.chance),
        minutes=format_duration(risk.held.minutes_if_so),
    )


def describe_waiting(risk: Risk) -> str:
    """Say how long patients wait on average once called, and what share of them wait long."""
    if not risk.waiting.mean:
        return tr("No patient waits once called.")
    fields = {
        "mean": format_duration(risk.waiting.mean),
        "share": format_chance(risk.waiting.long_share),
        "long": format_duration(LONG_WAIT),
    }
    if risk.day.surgery_has_begun:
        return tr("Those to come wait {mean} on average; {share} wait over {long}.", **fields)
    return tr("Patients wait {mean} on average; {share} wait over {long}.", **fields)


def describe_bed_demand(risk: Risk) -> str:
    """Say when the demand for beds peaks and how high, and that a single day may need more."""
    peak = max(
        risk.bed_demand,
        key=lambda demand: (demand.patients.high + demand.patients.likely, demand.patients.likely),
    )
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
    """Say how much overtime or delay follows if one stage of this case runs long."""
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
