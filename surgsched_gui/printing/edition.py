"""Decides which details a print of a plan may show, and what changed since the last print."""

import datetime
from dataclasses import dataclass, replace
from functools import cached_property

from solver.analysis import forecast
from solver.exports import EXTRA, ChangedCase, PrintRevision, case_details, printout_of, revision_of
from solver.language import tr
from solver.model import BrokenRule, Case, PaperPart, Patient, Plan, Printout, open_problems
from solver.simulation import Risk
from surgsched_gui.gantt import Chart
from surgsched_gui.printing.options import PrintOptions
from surgsched_gui.printing.public import public_ids, public_plan

_BEDS = {"preop_bed", "recovery_bed"}
"""The details that are always allowed outside the room and ward lists."""
_NOT_FOR_WARDS = {"anaesthetist", "staff", "service", "equipment", "recovery_bed"}
"""The details that ward lists leave out even if they are ticked."""


@dataclass(frozen=True)
class Subject:
    """The plan to print, with the facts about it that do not depend on the print options."""

    plan: Plan
    headline: str = ""
    """The sentence about the risk of overtime, as the window shows it."""
    earlier: tuple[Printout, ...] = ()
    """Snapshots of what was printed for this day before."""

    @cached_property
    def risk(self) -> Risk:
        """The plan's forecast. It uses the same simulated days as the window, so the two agree."""
        return forecast(self.plan)

    @cached_property
    def problems(self) -> list[BrokenRule]:
        """The rules that the plan breaks. Only the hospital's own booking can break any."""
        return open_problems(self.plan)

    @cached_property
    def extras(self) -> list[str]:
        """The keys of the patient list's extra columns that have text for some patient."""
        extras = (extra for patient in self.plan.day.patients for extra in patient.extras)
        return list(dict.fromkeys(EXTRA + header for header, text in extras if text))


class Edition:
    """One print of a plan, with its options and its time. It filters what may be shown."""

    def __init__(self, subject: Subject, options: PrintOptions) -> None:
        self.subject, self.options = subject, options
        self.plan, self.day = subject.plan, subject.plan.day
        self.time = datetime.datetime.now().strftime("%Y-%m-%d %H:%M")
        self.printout = printout_of(self.plan, self.time, public=options.public)
        ids = [patient.id for patient in self.day.patients]
        ids += (case.patient_id for printout in subject.earlier for case in printout.cases)
        self.ids = public_ids(ids) if options.public else dict(zip(ids, ids, strict=True))
        """The id to print for each patient id. On a public print it is shortened."""
        self._shown = options.shown

    def shown(self, part: PaperPart) -> frozenset[str]:
        """Return the patient fields that a section, such as the ward lists, may print."""
        if part is PaperPart.ROOMS:
            return self._shown
        if part is PaperPart.WARDS:
            return self._shown - _NOT_FOR_WARDS | {"preop_bed", "ward"}
        alerts = {"alerts", "side"} if part is PaperPart.BEDS else set()
        return self._shown & {"name", "procedure", *alerts} | _BEDS

    def details(self, part: PaperPart, patient: Patient, case: Case | None) -> dict[str, str]:
        """Return the patient's id and details by field, as far as this section may print them."""
        shown = self.shown(part)
        details = case_details(self.day, patient, case)
        allowed = {key: text for key, text in details.items() if key in shown}
        return {"id": self.ids[patient.id], **allowed}

    def extras(self, part: PaperPart) -> list[str]:
        """Return the keys of the imported list's extra columns that this printed section shows."""
        return [key for key in self.subject.extras if key in self.shown(part)]

    def revision(self, part: PaperPart) -> PrintRevision:
        """Return what has changed in a section, such as the ward lists, since its last print."""
        return revision_of(self.day, self.printout, self.subject.earlier, part, self.shown(part))

    def describe(self, change: ChangedCase) -> str:
        """Return a line that names the patient and says what has changed for them."""
        name = change.name if "name" in self._shown else ""
        what = change.what[0]
        for more in change.what[1:]:
            what = tr("{first}; {second}", first=what, second=more)
        return f"{self.ids[change.patient_id]} {name}".strip() + f" – {what}"

    def chart(self) -> Chart:
        """Return the plan's chart, without the details that this print must not show."""
        plan, view = self.plan, replace(self.options.view, names="name" in self._shown)
        if self.options.public:
            plan = public_plan(plan, self.ids, self._shown)
            if "surgeon" not in self._shown:
                view = replace(view, colour_by_surgeon=False, surgeon_lanes=False)
        elif "procedure" not in self._shown:
            patients = tuple(replace(patient, procedure="") for patient in self.day.patients)
            plan = replace(plan, day=replace(self.day, patients=patients))
        return Chart(plan, view)
