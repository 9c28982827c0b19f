"""A table of rooms and beds is imported into a day on which the user has entered absences."""

from dataclasses import replace

from solver.merging import Merge, revised_resources
from solver.model import Break, Kind, Resource

MEETING, LUNCH = Break(720, 810), Break(840, 870)


def room(name, **fields):
    return Resource(Kind.ROOM, name, **fields)


def test_absences_and_closures_stay_while_the_table_s_rooms_and_hours_arrive():
    away = Resource(Kind.SURGEON, "Oak", breaks=(MEETING,))
    late = Resource(Kind.SURGEON, "Elm", opens=600)
    day = [room("OR 1", closes=960, closed=True), room("OR 2", breaks=(MEETING,)), room("OR 3")]
    table = [room("OR 1", closes=1020), room("OR 2", breaks=(LUNCH,)), replace(late, opens=480)]
    merge = Merge()
    assert set(revised_resources([*day, away, late], table, merge)) == {
        room("OR 1", closes=1020, closed=True),
        room("OR 2", breaks=(MEETING, LUNCH)),
        away,
        late,
    }
    assert [one.subject.title for one in merge.open_conflicts] == ["OR 1", "Elm"]


def test_one_closed_room_of_a_counted_row_stays_closed():
    day = [room("OR 1"), room("OR 2", closed=True)]
    assert revised_resources(day, [room("OR", count=3)], Merge()) == (*day, room("OR 3"))


def test_the_table_can_lower_a_count_to_one():
    assert revised_resources([room("OR", count=3)], [room("OR")], Merge()) == (room("OR"),)
