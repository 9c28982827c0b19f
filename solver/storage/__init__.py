"""The project and hospital files, in every version."""

from typing import TYPE_CHECKING

from solver.lazy import import_on_first_use
from solver.storage.project_marks import PROJECT_SUFFIX, is_project_file

if TYPE_CHECKING:
    from solver.storage.hospital_file import read_hospital, write_hospital
    from solver.storage.project_file import read_project, write_project
else:  # They would delay the first window.
    __getattr__, __dir__ = import_on_first_use(
        __name__,
        {
            "read_hospital": "solver.storage.hospital_file",
            "write_hospital": "solver.storage.hospital_file",
            "read_project": "solver.storage.project_file",
            "write_project": "solver.storage.project_file",
        },
    )
