"""The project and hospital files, in every version."""

from typing import TYPE_CHECKING

from solver.lazy import offer_lazily

if TYPE_CHECKING:
    from solver.storage.hospital_file import read_hospital, write_hospital
    from solver.storage.project_file import (
        PROJECT_SUFFIX,
        is_project_file,
        read_project,
        write_project,
    )

offer_lazily()
