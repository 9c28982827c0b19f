"""Sentences on what we expect of a case and why, and on what a forecast rests."""

from solver.language import tr, trn
from solver.model import Day, Evidence, Patient, Stage, is_single


def describe_expected(day: Day, patient: Patient) -> str:
    """Say how long a surgery is listed for, how long we expect and why.

    It is "" if we expect just what the list says.
    """
    given, expected = patient.surgery, day.expected[patient.id]
    if expected.surgery == given and expected.evidence is None:
        return ""
    low, likely, high = expected.surgery
    fields = {"given": given.likely, "low": low, "likely": likely, "high": high}
    if expected.evidence is None:
        return tr("Booked {given} min; expect {low}–{high}, going by the usual spread.", **fields)
    reason = _describe_evidence(expected.evidence)
    if Stage.SURGERY in patient.estimated:
        return tr(
            "Drawn as {given} min; expect {likely} ({low}–{high}), from {reason}.",
            reason=reason,
            **fields,
        )
    return tr(
        "Booked {given} min; expect {likely} ({low}–{high}), from {reason}.",
        reason=reason,
        **fields,
    )


def describe_certainty(day: Day) -> str:
    """Warn if most surgeries are taken as certain, which understates the risk, or else give ""."""
    certain = sum(is_single(day.expected[patient.id].surgery) for patient in day.listed)
    if 2 * certain <= len(day.listed):
        return ""
    return tr("Single durations are taken as exact, so the real risk is higher.")


def describe_roughness(day: Day) -> str:
    """Say that the forecast is rough if there are no past days to go by, or else return ""."""
    return "" if day.experience.cases else tr("Without your past days, this forecast is rough.")


def describe_basis(day: Day) -> str:
    """Say what the day's forecast rests on, and what it assumes."""
    basis = describe_roughness(day) or trn(
        "This forecast has learnt from {n:,} of your past cases.",
        "This forecast has learnt from {n:,} of your past cases.",
        day.experience.cases,
    )
    assumption = tr("It assumes that every listed case goes ahead.")
    return " ".join(filter(None, (basis, assumption, describe_certainty(day))))


def _describe_evidence(evidence: Evidence) -> str:
    """Name the past cases behind a forecast, as words that can follow "from"."""
    count = evidence.cases
    if evidence.same_procedure and evidence.same_surgeon:
        return trn("{n:,} such case by this surgeon", "{n:,} such cases by this surgeon", count)
    if evidence.same_procedure:
        return trn("{n:,} such case", "{n:,} such cases", count)
    if evidence.same_surgeon:
        return trn("{n:,} case by this surgeon", "{n:,} cases by this surgeon", count)
    if evidence.same_service:
        return trn("{n:,} case of this service", "{n:,} cases of this service", count)
    return trn("{n:,} case of any kind", "{n:,} cases of any kind", count)
