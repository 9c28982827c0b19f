"""Stored keys are field names, and stored words are enum values. Users' files hold both."""

import dataclasses
import enum
import json
import typing

from solver.files.hospital import Hospital, read_hospital
from solver.files.project_file import read_project
from solver.files.stored import encode
from solver.model.day import Day
from solver.model.log import Entry
from solver.model.plan import Case
from solver.model.settings import Settings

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


def types_within(*hints):
    for hint in hints:
        yield hint
        if typing.get_origin(hint):
            yield from types_within(*typing.get_args(hint))
        elif dataclasses.is_dataclass(hint):
            yield from types_within(*typing.get_type_hints(hint).values())


STORED = {
    kind for kind in types_within(Day, Settings, Case, Entry, Hospital) if isinstance(kind, type)
}


def keys_read(value, content):
    if dataclasses.is_dataclass(value) and isinstance(content, dict):  # a Fuzzy is a list
        for key, item in content.items():
            yield type(value).__name__, key
            yield from keys_read(getattr(value, key), item)
    elif isinstance(value, tuple):
        for pair in zip(value, content, strict=True):
            yield from keys_read(*pair)


def test_the_samples_hold_every_stored_field(samples):
    """After a rename, keep reading the old key; do not edit the samples to match."""
    paths = samples / "version-2.surgsched", samples / "hospital-version-2.json"
    saved, settings = (json.loads(path.read_bytes()) for path in paths)
    del settings["format"], settings["version"]
    project = read_project(paths[0])
    values = project.day, project.settings, project.plan.cases, read_hospital(paths[1])
    contents = saved["day"], saved["settings"], saved["plan"]["cases"], settings
    values, contents = (*values, project.log), (*contents, saved["log"])
    records = filter(dataclasses.is_dataclass, STORED)
    fields = {(kind.__name__, field.name) for kind in records for field in dataclasses.fields(kind)}
    assert set(keys_read(values, contents)) == fields


def test_every_stored_word_keeps_its_spelling():
    enums = [kind for kind in STORED if issubclass(kind, enum.Enum)]
    words = {kind.__name__: set(map(encode, kind)) for kind in enums}
    assert words == {name: set(text.split()) for name, text in VERSION_1_WORDS.items()}
