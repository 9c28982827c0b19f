"""Removes what would identify a patient, or their illness, from a print for a public wall."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from solver.model import Patient, Plan

_LIST_NUMBER = re.compile(r"[A-Za-z]?\d{1,3}")
"""Matches an id such as "P12", which is only a number on the list and can be shown whole."""
_DIGITS_KEPT = 3
"""How many of the last digits of any other id are shown."""


def public_ids(ids: Iterable[str]) -> dict[str, str]:
    """Map each patient id to a unique short form that can be shown in public.

    An id may be a hospital number or even a name. Its last digits are enough for a relative.
    """
    short, taken = {}, Counter[str]()
    for position, whole in enumerate(dict.fromkeys(ids), 1):
        digits = re.sub(r"\D", "", whole)[-_DIGITS_KEPT:]
        text = (
            whole if _LIST_NUMBER.fullmatch(whole) else f"…{digits}" if digits else f"#{position}"
        )
        taken[text] += 1
        short[whole] = text if taken[text] == 1 else f"{text} ({taken[text]})"
    return short


def public_plan(plan: Plan, ids: Mapping[str, str], shown: Collection[str]) -> Plan:
    """Return a copy of the plan for a public chart, with the ids replaced as in `ids`.

    Procedures, surgeons and services are kept only if `shown` has them. Names and notes are never
    copied, so the chart cannot show them.
    """
    patients = tuple(
        Patient(
            ids[patient.id],
            patient.preop,
            patient.surgery,
            patient.recovery,
            procedure=patient.procedure if "procedure" in shown else "",
            surgeons=patient.surgeons if "surgeon" in shown else (),
            actual=patient.actual,
        )
        for patient in plan.day.listed
    )
    cases = tuple(
        replace(
            case,
            patient_id=ids[case.patient_id],
            surgeons=case.surgeons if "surgeon" in shown else (),
            person="",
        )
        for case in plan.cases
    )
    resources = tuple(
        resource if "service" in shown else replace(resource, blocks=())
        for resource in plan.day.resources
    )
    return plan.with_cases(replace(plan.day, patients=patients, resources=resources), cases)
