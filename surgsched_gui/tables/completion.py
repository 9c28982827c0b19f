"""Typing a procedure completes it and fills the durations."""

from dataclasses import replace

from PySide6.QtWidgets import QCompleter, QWidget

from solver.learning import Hospital, with_estimate
from solver.model import Patient
from surgsched_gui.hospital import HospitalStore
from surgsched_gui.tables.cell_editor import name_completer


def procedure_completer(hospital_store: HospitalStore, parent: QWidget) -> QCompleter:
    """Return a completer that suggests the procedures in the hospital's library."""
    return name_completer(hospital_store.hospital.library.procedures, parent)


def with_procedure(patient: Patient, procedure: str, hospital: Hospital) -> Patient:
    """Return the patient with this procedure, and with its durations from the library.

    Only estimated stages are filled in. Durations that the user gave stay.
    """
    patient = replace(patient, procedure=procedure)
    for stage in patient.estimated:
        duration = hospital.library.duration(procedure, patient.surgeons, stage)
        if duration is None:
            duration = patient.duration(stage) or hospital.default_duration(stage)
        patient = with_estimate(patient, stage, duration)
    return patient
