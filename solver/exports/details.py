"""What a list for people may say of a case, besides where and when it is."""

from solver.language import tr
from solver.model import Case, Day, Kind, ListPosition, Patient

EXTRA = "extra:"
"""Begins the key of one of the list's other columns; its header follows."""


def case_details(day: Day, patient: Patient, case: Case | None = None) -> dict[str, str]:
    """Return the texts that a list can show about a patient, by key, leaving out empty ones.

    `case` adds the planned team and beds. A patient who is not in the plan has none.
    """
    details = {
        "name": patient.name,
        "procedure": patient.procedure,
        "side": patient.side,
        "surgeon": ", ".join(patient.surgeons if case is None else case.surgeons),
        "service": patient.service,
        "ward": patient.ward,
        "emergency": "yes" if patient.emergency else "",
        "turn": "" if patient.turn is ListPosition.ANY else patient.turn.value,
        "alerts": patient.alerts,
        "notes": patient.notes,
    }
    if case is not None:
        anaesthetists, others = _team(day, patient, case)
        details |= {
            "anaesthetist": ", ".join(anaesthetists),
            "staff": ", ".join(others),
            "equipment": ", ".join(case.equipment),
            "preop_bed": case.preop.unit or "",
            "recovery_bed": case.recovery.unit or "",
        }
    for header, text in patient.extras:
        key = EXTRA + header  # Two columns may have one header.
        details[key] = "\n".join(filter(None, [details.get(key), text]))
    return {key: text for key, text in details.items() if text}


def detail_label(key: str) -> str:
    """Return the translated heading for a detail of a case, such as `surgeon` or `preop_bed`."""
    labels = {
        "name": tr("Name"),
        "procedure": tr("Procedure"),
        "side": tr("Side"),
        "surgeon": tr("Surgeon"),
        "anaesthetist": tr("Anaesthetist"),
        "staff": tr("Staff"),
        "service": tr("Service"),
        "ward": tr("Ward"),
        "emergency": tr("Emergency"),
        "turn": tr("Turn"),
        "alerts": tr("Alerts"),
        "notes": tr("Notes"),
        "equipment": tr("Equipment"),
        "preop_bed": tr("Pre-op bed"),
        "recovery_bed": tr("Recovery bed"),
    }
    return labels.get(key, key.removeprefix(EXTRA))


def detail_text(key: str, value: str) -> str:
    """Translate the value of a case's detail if `key` is `turn` (first or last) or `emergency`.

    Any other value is returned unchanged.
    """
    if key == "turn":
        return next((turn.label for turn in ListPosition if turn.value == value), value)
    return tr("Yes") if key == "emergency" and value else value


def _team(day: Day, patient: Patient, case: Case) -> tuple[list[str], list[str]]:
    """Return the anaesthetists and the other staff that the plan gave this case."""
    anaesthetists, others = [], list(case.staff)
    for name in patient.anaesthetists:
        pool = {unit.name for unit in day.units_named(Kind.STAFF, name)}
        if chosen := next((person for person in others if person in pool), None):
            others.remove(chosen)
            anaesthetists.append(chosen)
    return anaesthetists, others
