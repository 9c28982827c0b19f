"""Users' files hold the stored keys and words. Never edit a released sample to pass."""

import dataclasses
import enum
import json
import typing

import pytest

from solver.learning import Hospital
from solver.model import Baseline, Case, Day, LogEntry, Printout, Settings
from solver.storage import read_hospital, read_project
from solver.storage.codec import decode, encode
from solver.storage.forms import FORMS, Key

VERSION_1_WORDS = {
    "Algorithm": "auto hga-avns ga-vns ga sst",
    "BedUse": "both preop recovery",
    "Effort": "quick normal thorough",
    "Kind": "room bed surgeon equipment",
    "Objective": "mean overtime",
    "Origin": "starter history typed",
    "Stage": "preop surgery recovery",
    "Status": "listed on_hold cancelled",
}
VERSION_2_WORDS = {
    "Kind": "staff patient",
    "Objective": "smooth",
    "PaperPart": "chart rooms wards beds",
    "ListPosition": "first any last",
}
VERSION_3_WORDS = {"PaperPart": "calls"}


def types_within(*hints, outer=()):
    for hint in hints:
        yield hint
        if typing.get_origin(hint):
            yield from types_within(*typing.get_args(hint), outer=outer)
        elif dataclasses.is_dataclass(hint) and hint not in outer:
            yield from types_within(*typing.get_type_hints(hint).values(), outer=(*outer, hint))


STORED = {
    kind
    for kind in types_within(Day, Settings, Case, LogEntry, Printout, Baseline, Hospital)
    if isinstance(kind, type)
}


def keys_read(value, content):
    if type(value) in FORMS:
        fields = {key.name: key.field or key.name for key in FORMS[type(value)]}
        for key, item in content.items():
            yield type(value), key
            yield from keys_read(getattr(value, fields[key]), item)
    elif isinstance(value, tuple):
        for pair in zip(value, content, strict=True):
            yield from keys_read(*pair)


@pytest.mark.parametrize(("version", "hospital_version"), [(1, 1), (2, 2), (3, 3)])
def test_the_samples_of_a_version_hold_exactly_its_keys(samples, version, hospital_version):
    names = f"version-{version}.surgsched", f"hospital-version-{hospital_version}.json"
    paths = [samples / name for name in names]
    saved, hospital = (json.loads(path.read_bytes()) for path in paths)
    del hospital["format"], hospital["version"]
    project = read_project(paths[0])
    values = project.day, project.settings, project.plan.cases, project.log, project.printed
    values += project.baseline, read_hospital(paths[1])
    contents = (
        saved["day"],
        saved["settings"],
        saved["plan"]["cases"],
        saved.get("log", []),
        saved.get("printed", []),
        saved.get("baseline"),
        hospital,
    )
    keys = {(kind, key.name) for kind in FORMS for key in FORMS[kind] if key.since <= version}
    assert set(keys_read(values, contents)) == keys


def test_every_stored_field_has_a_key():
    records = filter(dataclasses.is_dataclass, STORED)
    assert {kind: {key.field or key.name for key in keys} for kind, keys in FORMS.items()} == {
        kind: {field.name for field in dataclasses.fields(kind) if field.compare}
        for kind in records
    }


def test_a_renamed_field_keeps_its_key_or_nothing_is_stored(monkeypatch):
    @dataclasses.dataclass
    class Renamed:
        begins: int

    monkeypatch.setitem(FORMS, Renamed, (Key("start", clock=True),))
    with pytest.raises(LookupError, match="begins"):
        encode(Renamed(450))
    monkeypatch.setitem(FORMS, Renamed, (Key("start", clock=True, field="begins"),))
    assert encode(Renamed(450)) == {"start": "07:30"}
    assert decode(Renamed, {"start": "07:30"}, "") == Renamed(450)


def test_every_stored_word_keeps_its_spelling():
    enums = [kind for kind in STORED if issubclass(kind, enum.Enum)]
    words = {kind.__name__: set(map(encode, kind)) for kind in enums}
    versions = VERSION_1_WORDS, VERSION_2_WORDS, VERSION_3_WORDS
    assert words == {
        name: {word for version in versions for word in version.get(name, "").split()}
        for name in VERSION_1_WORDS | VERSION_2_WORDS
    }
