"""The columns of a patient list or a history, by their usual names."""

import re
from collections.abc import Sequence
from functools import partial

from solver.files.layout import Match, Vocabulary
from solver.files.table import Row
from solver.files.time_headers import Scope, hold_lengths, match_time_header, scope_of
from solver.files.words import Synonyms, squash
from solver.language import tr
from solver.model.fuzzy import Scenario
from solver.model.patient import Stage, Status
from solver.model.validation import SCENARIO_SUFFIXES

_NAMES = Synonyms(
    {
        "id": "id caseid caseno surgcasenbr casenbr "
        "casenumber casenum caseref case surgeryid operationid encounterid "
        "encounterno encounternumber encounter bookingid bookingno bookingref logid visitid "
        "episodeid episode admissionno csn fin accountno "
        "patientid ptid patientno patientnumber pid mrn "
        "medicalrecordnumber hospitalno hospitalnumber nhsno nhsnumber urn unitno idno ref "
        "reference 编号 手术编号 手术单号 申请单号 病例编号 病例号 患者编号 病人编号 手术id "
        "患者id 病人id 住院号 病案号 病历号 就诊号 门诊号 登记号 no nr number index 序号",
        "name": "name patientname fullname ptname patient surname lastname familyname "
        "patientsurname patientlastname 姓名 患者姓名 病人姓名 患者 病人",
        "first_name": "firstname forename forenames givenname patientfirstname",
        "procedure": "procedure procedurename plannedprocedure primaryprocedure scheduledprocedure "
        "intendedprocedure bookedprocedure surgicalprocedure actualprocedure procedures "
        "proceduredescription procedureperformed procname operationname opname plannedoperation "
        "operationdescription surgeryname operation op surgery cptdescription opcsdescription "
        "casedescription intervention 手术名称 拟施手术 拟行手术 拟手术名称 拟施手术名称 术式 "
        "手术方式 手术项目 手术 proceduretype surgerytype description procedurecode cptcode cpt "
        "opcscode 手术编码",
        "surgeon": "surgeon surgeons surgeonname primarysurgeon leadsurgeon operatingsurgeon "
        "mainsurgeon attendingsurgeon consultantsurgeon consultant consultantname attending "
        "operator physician doctor provider clinician dr surgeonid 主刀医生 主刀医师 主刀 手术医生 "
        "手术医师 术者 手术者 医生 医师",
        "rooms": "rooms allowedrooms allowedroom allowedtheatres permittedrooms eligiblerooms "
        "suitablerooms possiblerooms 可用手术间 可用手术室 允许手术间 允许的手术间 可选手术间",
        "booked_room": "room bookedroom operatingroom orroom orsuite or theatre theater "
        "surgeryroom operatingtheatre theatreno theatrename roomno roomnumber roomname orno suite "
        "手术间 手术室 手术间号 术间 房间",
        "equipment": "equipment equipmentneeded requiredequipment equipmentrequired "
        "specialequipment device devices 设备 所需设备 特殊设备 手术设备",
        "earliest": "earliest earlieststart earliesttime earlieststarttime earliestarrival "
        "notbefore availablefrom readyat 最早 最早时间 最早开始 最早开始时间 不早于",
        "priority": "priority prio urgency 优先级 优先度 优先",
        "status": "status casestatus bookingstatus 状态 手术状态",
        "cancelled": "cancelled canceled iscancelled iscanceled cancelledflag 是否取消",
        "locked_room": "lockedroom 锁定手术间",
        "fixed_time": "fixedtime fixedstart 固定时间",
        "emergency": "emergency isemergency 急诊 是否急诊",
        "estimated": "estimatedstages",
        "date": "date surgerydate dateofsurgery operationdate dateofoperation opdate proceduredate "
        "casedate sessiondate listdate theatredate ordate scheduleddate planneddate bookeddate "
        "servicedate dateofservice dos datetime 手术日期 日期 计划手术日期 拟手术日期 预约日期",
    }
)
_LAST_RANK = 100
_ROW_NUMBERS = "no", "nr", "number", "index", "序号"
# Exports put these around a usual name: `SCHED_PRIORITY`, `Surgeon 1`, `实施手术名称`.
_PREFIX = re.compile(
    r"^(?:scheduled|sched|planned|booked|proposed|intended|listed|performed|performing|primary|"
    r"principal|main|lead|first|responsible|clinical|surgical|surg|实施|主要|已行|预约|计划|第一)"
)
_SUFFIX = re.compile("(?:1|desc|description|name|performed|姓名)$")


def duration_fields(stage: Stage) -> list[str]:
    return [f"{stage.key}_{suffix}" for suffix in SCENARIO_SUFFIXES]


def _qualified(header: str) -> Match | None:
    whole = re.sub("(?:nbr|num)$", "no", squash(header))
    stem = _SUFFIX.sub("", whole)
    cores = stem, _PREFIX.sub("", whole), _PREFIX.sub("", stem)
    found = next(filter(None, map(_NAMES.ranked, cores)), None)
    # "Primary name" and the like are not the patient's.
    return (found[0], _LAST_RANK + 1 + found[1]) if found and found[0] != "name" else None


def _match(header: str, samples: Sequence[str], *, past: bool) -> list[Match]:
    named = _NAMES.ranked(header) or _qualified(header)
    if named is None or named[0] == "procedure" or named[1] > _LAST_RANK:
        timed = match_time_header(header, samples, past=past)
        # "Surgery" heads either the procedure or its duration: the cells and other headers decide.
        if squash(header) == "procedure":
            choices = [named, timed]
        else:
            last = ("surgery_likely", _LAST_RANK) if squash(header) == "surgery" else None
            choices = [timed, named, last]
        return [choice for choice in choices if choice]
    # "Patient" is the id where there is no better one, and else the name.
    return [("id", _LAST_RANK), named] if squash(header) == "patient" else [named]


def _settle_minutes(columns: dict[str, int]) -> None:
    """Alone, `Surgery min` means minutes, not minimum."""
    for shortest, likely, longest in map(duration_fields, Stage):
        if shortest in columns and likely not in columns and longest not in columns:
            columns[likely] = columns.pop(shortest)


def _settle_list(columns: dict[str, int], headers: Sequence[str]) -> None:
    """A booked start and end matter only where they must give the duration or the date."""
    _settle_minutes(columns)
    if "surgery_likely" in columns:
        columns.pop("surgery_out", None)
        if "date" in columns:
            columns.pop("surgery_in", None)


def _settle_history(columns: dict[str, int], headers: Sequence[str]) -> None:
    """Wheels in and out come before a duration that may only run from cut to close."""
    _settle_minutes(columns)
    fields = "surgery_likely", "surgery_in", "surgery_out"
    if all(field in columns for field in fields):
        length, *times = (scope_of(headers[columns[field]]) for field in fields)
        if max(times) < length < Scope.UNSTATED:
            del columns["surgery_likely"]


def _stage_labels(stage: Stage) -> dict[str, str]:
    return {
        f"{stage.key}_likely": tr("{stage} duration", stage=stage.label),
        f"{stage.key}_in": tr("{stage} start time", stage=stage.label),
        f"{stage.key}_out": tr("{stage} end time", stage=stage.label),
    }


def _list_labels() -> dict[str, str]:
    labels = {
        "id": tr("Id"),
        "name": tr("Name"),
        "first_name": tr("First name"),
        "procedure": tr("Procedure"),
        "surgeon": tr("Surgeon"),
        "date": tr("Date"),
    }
    for stage in Stage:
        for field, scenario in zip(duration_fields(stage), Scenario, strict=True):
            labels[field] = tr("{stage}: {scenario}", stage=stage.label, scenario=scenario.label)
    times = _stage_labels(Stage.SURGERY)
    return labels | {
        "surgery_in": times["surgery_in"],
        "surgery_out": times["surgery_out"],
        "booked_room": tr("Booked room"),
        "rooms": tr("Allowed rooms"),
        "equipment": tr("Equipment"),
        "earliest": tr("Earliest time"),
        "priority": tr("Priority"),
        "status": tr("Status"),
        "cancelled": Status.CANCELLED.label,
        "locked_room": tr("Locked room"),
        "fixed_time": tr("Fixed time"),
        "emergency": tr("Emergency"),
        "estimated": tr("Estimated stages"),
    }


def _history_labels() -> dict[str, str]:
    labels = {
        field: _list_labels()[field] for field in ("procedure", "surgeon", "status", "cancelled")
    }
    for stage in Stage:
        labels |= _stage_labels(stage)
    return labels


LIST = Vocabulary("list", _list_labels, partial(_match, past=False), _settle_list)
HISTORY = Vocabulary("history", _history_labels, partial(_match, past=True), _settle_history)


def identity_columns(headers: Sequence[str]) -> dict[str, int]:
    """Where a history has its `id` and `date`. A row's number changes from export to export."""
    claims = sorted(
        (found[1], column, found[0])
        for column, header in enumerate(headers)
        if (found := _NAMES.ranked(header) or _qualified(header))
        and found[0] in ("id", "date")
        and squash(header) not in _ROW_NUMBERS
    )
    return {field: column for _, column, field in reversed(claims)}


def guess_by_content(rows: Sequence[Row]) -> dict[str, int]:
    """For rows with no header: an id, then texts and one, three or nine durations."""
    lengths, texts = [], []
    for column in range(1, max((len(row.cells) for row in rows), default=0)):
        if samples := [text for row in rows if (text := row.cell(column))]:
            if hold_lengths(samples):
                lengths.append(column)
            elif not samples[0][0].isdigit():
                texts.append(column)
    fields = [name for stage in Stage for name in duration_fields(stage)]
    durations = {1: ["surgery_likely"], 3: fields[1::3], 9: fields}.get(min(len(lengths), 9), [])
    names = ["name", "procedure", "surgeon"] if len(texts) > 1 else ["procedure"]
    return dict(
        [("id", 0), *zip(names, texts, strict=False), *zip(durations, lengths, strict=False)]
    )
