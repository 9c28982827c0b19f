"""The cells that only a table of cases has: id, priority, status and estimated stages."""

import re

from solver.files.values import is_nothing, parse_names, parse_whole, plain
from solver.files.words import Synonyms
from solver.language import tr
from solver.model.patient import Stage, Status

_STATUSES = Synonyms(
    {
        Status.LISTED: "listed scheduled booked confirmed planned active completed complete done "
        "已排 已安排 已确认 已预约 已完成 正常",
        Status.ON_HOLD: "onhold hold held postponed deferred 暂缓 暂停 推迟 延期",
        Status.CANCELLED: "cancelled canceled cancel noshow dna didnotattend 取消 已取消 停台 "
        "已停台 作废 已作废",
    }
)
_STATUS_IN_A_PHRASE = {
    Status.CANCELLED: re.compile(
        r"(?:(?:case|patient|hospital|surgeon) )?cancell?ed\b|(?:手术|患者|已)*(?:取消|停台)"
    ),
    Status.ON_HOLD: re.compile(r"(?:on hold|postponed|deferred)\b|(?:手术|已)*(?:暂缓|推迟|延期)"),
}
# P1 to P4 are the NHS's surgical priorities, of which P1a is the most urgent.
_PRIORITIES = Synonyms(
    {
        1: "routine elective normal standard low nonurgent p3 p4 择期 择期手术 普通 常规 低",
        2: "soon expedited medium semiurgent p2 限期 限期手术 中",
        3: "urgent high p1 p1b 加急 紧急 高",
        5: "emergency emergent immediate stat p1a 急诊 急诊手术",
    }
)
_STAGES = Synonyms({stage: stage.key for stage in Stage})
_ROUNDED_ID = re.compile(r"\d[.,]\d+E\+\d\d")
_ERROR_CELL = re.compile(r"#(?:REF!|VALUE!|NAME\?|DIV/0!|NUM!|N/A)")


def find_status(text: str) -> Status | None:
    """A reason may follow the word: `Cancelled by patient`."""
    phrases = (status for status, form in _STATUS_IN_A_PHRASE.items() if form.match(plain(text)))
    return _STATUSES.find(text) or next(phrases, None)


def parse_id(text: str) -> str:
    if _ROUNDED_ID.fullmatch(text):
        cause = tr("A spreadsheet has rounded the id to {text}. Format ids as text.", text=text)
        raise ValueError(cause)
    if _ERROR_CELL.fullmatch(text):
        raise ValueError(tr("The cell holds the spreadsheet error {text}.", text=text))
    return text


def parse_priority(text: str) -> int:
    return 1 if is_nothing(text) else _PRIORITIES.find(text) or parse_whole(text)


def parse_stages(text: str) -> frozenset[Stage]:
    return frozenset(map(_STAGES.parse, parse_names(text)))
