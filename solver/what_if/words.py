"""Put the findings of a what-if into sentences for the user."""

from collections.abc import Iterator

from solver.language import tr, trn
from solver.model import Kind, format_duration, join_phrases
from solver.what_if.days import in_service
from solver.what_if.figures import Option, Variation, WhatIf, helps


def units_today(found: WhatIf, kind: Kind) -> int:
    """Return how many beds or rooms are in service in the current plan."""
    return len(in_service(found.current.day, kind))


def listed_options(found: WhatIf) -> list[Option]:
    """Return the options in the order of the table: today, beds, rooms, then the rest."""
    order = list(Variation)
    return sorted(found.options, key=lambda option: (order.index(option.variation), option.units))


def name_option(found: WhatIf, option: Option) -> str:
    """Return an option's short title, such as "9 beds (1 more)"."""
    units, beds = option.units, units_today(found, Kind.BED)
    match option.variation:
        case Variation.NONE:
            return tr("Today's rooms and beds")
        case Variation.BEDS | Variation.ROOMS:
            total = trn("{n} bed", "{n} beds", beds + units)
            if option.variation is Variation.ROOMS:
                total = trn("{n} room", "{n} rooms", units_today(found, Kind.ROOM) + units)
            if units < 0:
                return tr("{total} ({count} fewer)", total=total, count=-units)
            return tr("{total} ({count} more)", total=total, count=units)
        case Variation.SHARED_BEDS:
            return tr("All beds shared")
        case Variation.SPLIT_BEDS:
            return tr("Split: {preop} pre-op, {rest} recovery", preop=units, rest=beds - units)
        case _ if _is_one_person(option):
            return tr("A colleague for {name}", name=option.touched[0].resource)
        case _:
            return tr("One more {name}", name=option.touched[0].resource)


def _is_one_person(option: Option) -> bool:
    """Return True if the option doubles a named person, not a kind of staff or a device."""
    unit = option.touched[0]
    return unit.kind is Kind.SURGEON or (unit.kind is Kind.STAFF and unit.name == unit.resource)


def describe_option(option: Option) -> str:
    """Say which beds or rooms were copied or closed for this option, or why it has no plan."""
    if option.plan is None:
        return tr("Not possible. {cause}", cause=option.obstacle)
    if option.variation not in (Variation.BEDS, Variation.ROOMS):
        return ""
    names = ", ".join(dict.fromkeys(unit.name for unit in option.touched))
    if option.units < 0:
        return tr("Closes {names}.", names=names)
    if option.variation is Variation.ROOMS:
        return tr("With the hours and patients allowed in {names}.", names=names)
    return tr("With the hours and use of {names}.", names=names)


def name_end(found: WhatIf) -> str:
    """Return the heading for when patients leave recovery: the last, or the mean, by the goal."""
    if not found.objective.is_the_papers:
        return tr("Last out, with delays")
    return tr("Likely mean finish")


def end_of(found: WhatIf, option: Option) -> int:
    """Return the clock time at which patients leave recovery under this option.

    Under the goal Finish on time it is that of the last patient, and otherwise the mean.
    """
    assert option.plan is not None
    smooth = not found.objective.is_the_papers
    return option.plan.day.clock(option.last_out if smooth else option.finish)


def describe_difference(found: WhatIf, before: Option, after: Option) -> str:
    """Say how the overtime and the patients' times of `after` differ from `before`."""
    parts = []
    if overtime := after.expected_overtime - before.expected_overtime:
        minutes = format_duration(abs(overtime))
        less = tr("{minutes} less expected overtime", minutes=minutes)
        more = tr("{minutes} more expected overtime", minutes=minutes)
        parts.append(less if overtime < 0 else more)
    if not found.objective.is_the_papers:
        parts += _for_patients(before, after)
    elif finish := after.finish - before.finish:
        minutes = format_duration(abs(finish))
        earlier = tr("patients out {minutes} earlier at likely durations", minutes=minutes)
        later = tr("patients out {minutes} later at likely durations", minutes=minutes)
        parts.append(earlier if finish < 0 else later)
    return join_phrases(parts) or tr("no difference")


def _for_patients(before: Option, after: Option) -> Iterator[str]:
    """Yield phrases on how the mean wait and the last patient's end have changed."""
    if wait := after.wait - before.wait:
        minutes = format_duration(abs(wait))
        less = tr("patients wait {minutes} less", minutes=minutes)
        more = tr("patients wait {minutes} more", minutes=minutes)
        yield less if wait < 0 else more
    if last := after.last_out - before.last_out:
        minutes = format_duration(abs(last))
        earlier = tr("the last is out {minutes} earlier", minutes=minutes)
        later = tr("the last is out {minutes} later", minutes=minutes)
        yield earlier if last < 0 else later


def describe_limit(found: WhatIf) -> str:
    """Say which resource limits the day, and what more of it would gain."""
    if found.fraction < 1:
        return tr("Stopped early: these are the options tried so far.")
    best = found.best_addition
    if best is None:
        return tr("Neither beds nor rooms limit today: more of them would make little difference.")
    name, gain = best.touched[0].resource, describe_difference(found, found.today, best)
    match best.variation:
        case Variation.BEDS:
            return trn(
                "Beds limit today. With {n} more bed: {gain}.",
                "Beds limit today. With {n} more beds: {gain}.",
                best.units,
                gain=gain,
            )
        case Variation.ROOMS:
            return trn(
                "Rooms limit today. With {n} more room: {gain}.",
                "Rooms limit today. With {n} more rooms: {gain}.",
                best.units,
                gain=gain,
            )
        case _ if _is_one_person(best):
            return tr("{name} limits today. With a colleague: {gain}.", name=name, gain=gain)
        case _:
            return tr("{name} limits today. With one more: {gain}.", name=name, gain=gain)


def describe_enough(found: WhatIf, kind: Kind) -> str:
    """Say from how many beds or rooms on more do not help, or nothing if none were added."""
    ladder, enough = found.ladder(kind), found.enough(kind)
    if ladder[-1].plan is None or ladder[-1].units <= 0:
        return ""
    count = units_today(found, kind) + (enough or ladder[-1]).units
    if kind is Kind.BED:
        if enough is None:
            return tr("More beds still help at {count}.", count=count)
        return trn("Beyond {n} bed, more do not help.", "Beyond {n} beds, more do not help.", count)
    if enough is None:
        return tr("More rooms still help at {count}.", count=count)
    return trn("Beyond {n} room, more do not help.", "Beyond {n} rooms, more do not help.", count)


def describe_sharing(found: WhatIf) -> str:
    """Say how beds shared by pre-op and recovery compare with the best split into the two.

    The text is empty if no split was tried.
    """
    split, shared = (
        found.find(Variation.SPLIT_BEDS),
        found.find(Variation.SHARED_BEDS) or found.today,
    )
    if split is None or shared.plan is None:
        return ""
    if split.plan is None:
        return tr("These beds cannot be split into pre-op and recovery, only shared.")
    preop, recovery = split.units, units_today(found, Kind.BED) - split.units
    if not helps(split, shared, found.objective):
        return tr(
            "Sharing the beds gains little over {preop} for pre-op and {recovery} for recovery.",
            preop=preop,
            recovery=recovery,
        )
    return tr(
        "Shared beds beat the best split ({preop} pre-op, {recovery} recovery): {gain}.",
        preop=preop,
        recovery=recovery,
        gain=describe_difference(found, split, shared),
    )
