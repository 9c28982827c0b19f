"""The project and hospital files, in every version."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from solver.storage.hospital_file import read_hospital, write_hospital
    from solver.storage.project_file import read_project, write_project
    from solver.storage.project_marks import PROJECT_SUFFIX, is_project_file

offer_lazily()
