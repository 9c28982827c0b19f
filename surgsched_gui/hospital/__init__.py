"""The usual hospital and its library: keeping them, and sharing them with a team."""

from surgsched_gui.hospital.hospital_store import HospitalStore
from surgsched_gui.hospital.team_folder import is_synchronised
from surgsched_gui.hospital.usual_resources import (
    UsualResources,
    day_after,
    lends_its_hospital,
    rooms_and_beds,
)
