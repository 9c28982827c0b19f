import pytest

from solver.exports import write_resources
from solver.importing import read_resources
from solver.model import BedUse, Block, Break, Day, InputError, Kind, Resource


@pytest.fixture
def read_table(tmp_path):
    def read_table(text, encoding="utf-8"):
        (tmp_path / "r.csv").write_text(text, encoding)
        return read_resources(tmp_path / "r.csv")

    return read_table


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (
            "Type;Name;Qty;Opens;Closes;Turnover (min);Use\n"
            "Theatre;A;;8 am;5 pm;25,0;\nBed;B;2;;;;PACU",
            "utf-16",
        ),
        (
            "类型,名称,数量,开始时间,结束时间,周转时间,用途\n"
            "手术间,A,,8:00,17:00,0:25,\n床位,B,2,,,,恢复",
            "gbk",
        ),
    ],
)
def test_resources_by_their_usual_names(read_table, text, encoding):
    assert read_table(text, encoding) == (
        Resource(Kind.ROOM, "A", 1, 480, 1020, 25),
        Resource(Kind.BED, "B", 2, use=BedUse.RECOVERY),
    )


def test_all_problems_are_listed_by_row_and_column(read_table):
    with pytest.raises(InputError) as error:
        read_table("kind,name,count,from\nlift,A,,\nroom,B,0,soon\nbed,C,,\nbed,c,,")
    assert {(fault.row, fault.column) for fault in error.value.faults} == {
        (2, "kind"),
        (3, "count"),
        (3, "from"),
        (5, "name"),
    }


def test_too_many_rooms_are_refused(read_table):
    with pytest.raises(InputError, match="201 rooms; the limit is 200"):
        read_table("kind,name,count\nroom,OR,201")


def test_a_beds_kind_may_give_its_use(read_table):
    beds = read_table("type,name,use\nRecovery bay,A,\nPre-op bed,B,\n复苏床,C,\n床位,D,术前/术后")
    assert {bed.kind for bed in beds} == {Kind.BED}
    assert [bed.use.value for bed in beds] == ["recovery", "preop", "recovery", "both"]


def test_eight_to_five_is_pointed_out(tmp_path, notes):
    (tmp_path / "r.csv").write_text("kind,name,from,until\nroom,A,8,5\nroom,B,20:00,5:00")
    read_resources(tmp_path / "r.csv", warn=notes.append)
    (note,) = notes
    assert "until the next morning: row 2." in note


SESSIONS = Resource(
    Kind.ROOM,
    "OR 1",
    opens=480,
    closes=1020,
    breaks=(Break(720, 810),),
    blocks=(Block("Urology", 480, 720), Block("Surgeon A", 810, 1020)),
)


@pytest.mark.parametrize(
    "text",
    [
        "kind,name,from,until,breaks,blocks\n"
        "room,OR 1,8:00,17:00,12.00–13.30,Urology 08:00-12:00 | Surgeon A 13:30-17:00",
        "kind,name,hours,blocks\nroom,OR 1,08:00-12:00 | 13:30-17:00,Urology 8-12;Surgeon A 1:30-5",
        "kind,name,from,until,owner\nroom,OR 1,8:00,12:00,Urology\nroom,or 1,13:30,17:00,Surgeon A",
        "Theatre,Session start,Session end,Service,Surgeon\n"
        "OR 1,0800,1200,Urology,\nOR 1,1330,1700,,Surgeon A",
        "kind,name,from,until,owner\nblock,OR 1,8:00,12:00,Urology\nroom,OR 1,8:00,17:00,\n"
        "break,OR 1,12:00,13:30,\nblock,OR 1,13:30,17:00,Surgeon A",
        "type,name,room,start,end,lunch start,lunch end\nroom,OR 1,,8:00,17:00,12:00,13:30\n"
        "block,Urology,OR 1,8:00,12:00,,\nblock,Surgeon A,OR 1,13:30,17:00,,",
        "手术间,时段,科室\nOR 1,8:00-12:00,Urology\nOR 1,13:30-17:00,Surgeon A",
    ],
)
def test_a_rooms_sessions_in_each_form(read_table, text):
    assert read_table(text) == (SESSIONS,)


def test_staff_by_name_and_as_a_pool(read_table):
    text = (
        "kind,name,count,from,until,service,unavailable\n"
        "Consultant anaesthetist,Dr X,,13:00,17:00,,\nNurse,,4,,,,\n麻醉医生,Y,,,,,10-11\n"
        "anesthetist,Dr X,,8:00,12:00,,\nsurgeon,Dr Z,,,,Urology,"
    )
    assert read_table(text) == (
        Resource(Kind.STAFF, "Dr X", 1, 480, 1020, breaks=(Break(720, 780),)),
        Resource(Kind.STAFF, "Nurse", 4),
        Resource(Kind.STAFF, "Y", breaks=(Break(600, 660),)),
        Resource(Kind.SURGEON, "Dr Z"),
    )


def test_a_closed_session_leaves_the_other_open(read_table):
    text = "room,from,until,service,closed\nA,8:00,12:00,ENT,\nA,13:00,17:00,Eyes,yes"
    assert read_table(text) == (
        Resource(Kind.ROOM, "A", 1, 480, 720, blocks=(Block("ENT", 480, 720),)),
    )


def test_columns_that_hold_no_spans_are_left_out(read_table):
    assert read_table("kind,name,hours,lunch,block\nroom,A,9,30,2") == (Resource(Kind.ROOM, "A"),)


@pytest.mark.parametrize(
    ("rows", "place", "cause"),
    [
        ("room,A,,,13:30-12:00,,,", (2, "breaks"), "must end after"),
        ("bed,A,,,12-13,,,", (2, "breaks"), "bed cannot"),
        ("bed,A,8,12,,,,\nbed,A,13,17,,,,", (3, "name"), "only one span"),
        ("surgeon,A,,,,ENT,,", (2, "blocks"), "Only a room"),
        ("room,A,,,,8-12,,", (2, "blocks"), "needs an owner"),
        ("room,A,,,,,,\nblock,A,8,12,,,,", (3, "owner"), "needs an owner"),
        ("room,A,,,,,,\nblock,A,13,12,,,ENT,", (3, "until"), "must end after"),
        ("room,A,,,,,,\nblock,B,8,12,,,ENT,", (3, "name"), "no row of its own"),
        ("room,A,,,,,,\nbreak,A,12,,,,,", (3, "until"), "start and an end"),
        ("room,A,8,13,,,,\nroom,A,12,17,,,,", (3, "name"), "row 2 too"),
        ("nurse,A,8,12,,,,4\nnurse,A,13,17,,,,2", (3, "count"), "another value in row 2"),
        ("patient,A,,,,,,", (2, "kind"), "none of"),
    ],
)
def test_a_wrong_span_is_named_by_its_cell(read_table, rows, place, cause):
    with pytest.raises(InputError, match=cause) as error:
        read_table("kind,name,from,until,breaks,blocks,owner,count\n" + rows)
    assert [(fault.row, fault.column) for fault in error.value.faults] == [place]


def test_a_weeks_blocks_are_not_laid_over_each_other(read_table):
    with pytest.raises(InputError, match="“Day” names days of the week"):
        read_table("Room,Day,Service\nA,Mon,ENT\nA,Tuesday,Eyes")


def test_what_was_assumed_is_said(tmp_path, notes):
    text = "kind,name,from,until,breaks,service\nroom,A,,,1-2,ENT\nstaff,B,8,9,,\nstaff,B,10,11,,"
    (tmp_path / "r.csv").write_text(text)
    read_resources(tmp_path / "r.csv", warn=notes.append)
    afternoon, blocks, windows = notes
    assert "afternoon: row 2" in afternoon and "blocks" in blocks and windows.endswith(": B.")


@pytest.mark.parametrize("name", ["r.csv", "r.xlsx"])
def test_an_export_reads_back(tmp_path, name):
    resources = (
        SESSIONS,
        Resource(Kind.ROOM, "OR 2", blocks=(Block("Team 1", None, 720), Block("ENT"))),
        Resource(Kind.STAFF, "Nurse", 3, breaks=(Break(1410, 30), Break(600, 615))),
    )
    write_resources(Day(resources=resources), tmp_path / name)
    assert read_resources(tmp_path / name) == resources


@pytest.mark.parametrize("rows", ["A,20:00-24:00 | 00:30-06:00", "A,00:30-06:00\nA,20:00-00:00"])
def test_a_night_shifts_windows_follow_each_other(read_table, rows):
    (room,) = Day(resources=read_table("room,hours\n" + rows), start=20 * 60).units
    assert (room.opens, room.breaks, room.closes) == (0, (Break(240, 270),), 600)
