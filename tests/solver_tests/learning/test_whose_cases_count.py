"""Emergencies and another hospital's cases give way to a hospital's own elective cases."""

import pytest

from solver.importing import learn
from solver.learning import (
    Library,
    LibraryEntry,
    Origin,
    PastCase,
    Timing,
    figures_of,
    revise,
)
from solver.model import Fuzzy, Stage

STARTER = Library(
    (LibraryEntry("Hip", surgery=Fuzzy(40, 60, 80), cases=(0, 300, 0), origin=Origin.STARTER),)
)


def cases(procedure, lengths, **more):
    return [
        PastCase(procedure, "", (Timing(Stage.SURGERY, minutes),), f"{procedure}{minutes}", **more)
        for minutes in lengths
    ]


def test_emergencies_count_only_where_nothing_else_is_known():
    elective, appendix = cases("Hip", [60, 70]), cases("Appendix", [45], emergency=True)
    everything = [*elective, *cases("HIP", [300], emergency=True), *appendix]
    assert figures_of(everything).entries == figures_of([*elective, *appendix]).entries
    revision = revise(Library(), everything)
    assert revision.library == revise(Library(), [*elective, *appendix]).library
    assert (revision.new, revision.known, revision.emergencies) == (3, 0, 1)
    assert revision.summary().endswith("Emergencies left out of the usual durations: 1.")
    assert revise(STARTER, cases("Hip", [300], emergency=True)).library == STARTER


def test_the_summary_of_a_history_accounts_for_emergencies(tmp_path):
    (tmp_path / "past.csv").write_text("procedure,duration,emergency\nHip,60,\nHip,300,yes")
    assert learn(tmp_path / "past.csv").summary() == (
        "Cases learnt from: 1. Procedures: 1. Rows set aside: 0. "
        "Emergencies left out of the usual durations: 1."
    )


@pytest.mark.parametrize(("own", "least", "most"), [(2, 60, 63), (20, 150, 160)])
def test_starter_figures_weigh_thirty_cases_less_the_own_ones(own, least, most):
    (entry,) = revise(STARTER, cases("Hip", range(150, 150 + own))).library.entries
    assert least <= entry.surgery.likely <= most
    assert (entry.cases[Stage.SURGERY], entry.bases[Stage.SURGERY].cases) == (30, 30 - own)


def test_starter_figures_are_gone_at_thirty_cases_however_they_arrive():
    own, library = cases("Hip", range(150, 180)), STARTER
    for case in own:
        library = revise(library, [case]).library
    assert library == revise(STARTER, own).library == revise(Library(), own).library
