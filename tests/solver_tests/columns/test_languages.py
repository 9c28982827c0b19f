import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

from resources import resource_path
from solver.columns import known_words
from solver.columns.languages import languages

ENGLISH = languages()["en"]
TOGETHER = ("patient_headers", "patient_numbers", "vague_patient_headers")
ONE_MEANING_EACH = sorted(ENGLISH.keys() - {*TOGETHER, "header_affixes"})


@pytest.mark.parametrize("code", languages())
def test_a_language_has_only_the_sections_and_keys_of_english(code):
    for section, names in languages()[code].items():
        assert names.keys() <= ENGLISH[section].keys()


@pytest.mark.parametrize("sections", [TOGETHER, *([s] for s in ONE_MEANING_EACH)])
def test_no_word_has_two_meanings(sections):
    meanings = Counter(w for names in known_words(*sections).values() for w in set(names.split()))
    assert [word for word, count in meanings.items() if count > 1] == []


def test_a_new_language_is_one_file(tmp_path):
    for folder in "words", "library":
        shutil.copytree(resource_path(folder), tmp_path / folder)
    words = '[patient_headers]\nid = "Númerþ"\n[time_header_parts]\nsurgery = "aðgerð"\n'
    (tmp_path / "words" / "xx.toml").write_text(words + 'duration = "lengd"', "utf-8")
    (tmp_path / "list.csv").write_text("NUMERÞ,Lengd aðgerð\nA7,95\n", "utf-8")
    code = """import sys, resources, solver
resources.__file__ = sys.argv[1] + "/__init__.py"
(patient,) = solver.read_day(sys.argv[1] + "/list.csv", rooms=1, beds=1).patients
print(patient.id, patient.surgery.likely)"""
    command = [sys.executable, "-c", code, tmp_path]
    done = subprocess.run(command, cwd=Path(__file__).parents[3], capture_output=True, text=True)
    assert done.stdout.split() == ["A7", "95"], done.stderr
