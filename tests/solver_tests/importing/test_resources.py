import pytest

from solver.importing import read_resources
from solver.model import BedUse, InputError, Kind, Resource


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
