"""Asking a new user about their hospital, before anything is assumed of it."""

from surgsched_gui.setting_up.dialog import HospitalDialog
from surgsched_gui.setting_up.first_set_up import FirstSetUp
