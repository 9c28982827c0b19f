import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.importing import blocks_text, breaks_text, parse_blocks, parse_breaks
from solver.model import Block, Break


@pytest.mark.parametrize(
    ("texts", "meant"),
    [
        (
            "12:00-13:30;12.00–13.30;1200-1330;12h-13h30;12 - 1:30;noon to 1.30 pm;12-1:30pm;"
            "Lunch 12:00 — 13:30;from 12:00 until 13:30 (meeting);１２：００～１３：３０;"
            "12点到下午1点半;12:00:00-13:30:00;12pm-1:30;12.00 bis 13.30 Uhr",
            "12:00-13:30",
        ),
        ("1-2;1-2 pm;1pm-2;1p-2p;下午1点-2点;13-14", "13:00-14:00"),
        ("01:00-02:00;1-2 am;0100-0200", "01:00-02:00"),
        ("11-1 pm;11 am-1", "11:00-13:00"),
        (
            "10-10:15, 15-15:30;10:00-10:15 and 3-3:30;1000-1015/1500-1530",
            "10:00-10:15 | 15:00-15:30",
        ),
        ("22-6;22:00-6:00", "22:00-06:00"),
        ("13:30-12:00", "13:30-12:00"),
        (";-;none", ""),
    ],
)
def test_breaks_as_people_write_them(texts, meant):
    assert {t: breaks_text(parse_breaks(t)) for t in texts.split(";")} == dict.fromkeys(
        texts.split(";"), meant
    )


@pytest.mark.parametrize(
    "text", ["12:00", "lunch", "30", "12-13 | 15:00", "12:75-13:00", "8-9-10", "Mon 8-9, Tue 9-10"]
)
def test_half_a_break_is_refused(text):
    with pytest.raises(ValueError, match="“"):
        parse_breaks(text)


@pytest.mark.parametrize(
    "text",
    [
        "Urology 08:00-12:30 | Team 1 12:30-17:00",
        "Urology: 8-12:30; Team 1: 12:30-5",
        "Urology (0800-1230), Team 1 (1230-1700)",
        "08:00-12:30 Urology, 12:30-17:00 Team 1",
        "Urology - 8am to 12.30pm\nTeam 1 - 12:30-17:00",
    ],
)
def test_blocks_as_people_write_them(text):
    assert parse_blocks(text) == (Block("Urology", 480, 750), Block("Team 1", 750, 1020))


@pytest.mark.parametrize(
    ("text", "blocks"),
    [
        ("Trauma & Orthopaedics", [("Trauma & Orthopaedics",)]),
        ("Sample, Ann (all day)", [("Sample, Ann",)]),
        ("Dr Sun from 1", [("Dr Sun", 780)]),
        ("ENT until 12:30", [("ENT", None, 750)]),
        ("ENT 8-10, 14-16", [("ENT", 480, 600), ("ENT", 840, 960)]),
        ("8-12 Ambulatory", [("Ambulatory", 480, 720)]),
        ("普外（一）08:00-12:00；骨科13:00起", [("普外（一）", 480, 720), ("骨科", 780)]),
    ],
)
def test_owners_and_open_ends(text, blocks):
    assert parse_blocks(text) == tuple(Block(*block) for block in blocks)


@pytest.mark.parametrize("text", ["ENT 08:00", "ENT am", "ENT 8-12, Eyes", "Mon ENT; Tue Eyes"])
def test_an_unclear_block_is_refused(text):
    with pytest.raises(ValueError, match="“"):
        parse_blocks(text)


CLOCKS = st.integers(0, 2 * 24 * 60 - 1)
WORDS = st.sampled_from(["Team", "1", "8-12", "am", "from", "A;B", "(x)", '"', "-", "Mon", "外科"])
OWNERS = st.lists(WORDS, min_size=1, max_size=3).map(" ".join)


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.lists(st.builds(Block, OWNERS, st.none() | CLOCKS, st.none() | CLOCKS), max_size=3),
    st.lists(st.builds(Break, CLOCKS, CLOCKS), max_size=3),
)
def test_what_is_written_reads_back(blocks, breaks):
    assert parse_blocks(blocks_text(blocks)) == tuple(blocks)
    assert parse_breaks(breaks_text(breaks)) == tuple(breaks)
