"""Kernels built side by side in a scratch folder, and timed in turn so that they share noise."""

import io
import json
import os
import shutil
import subprocess
import sys
import tarfile
from contextlib import ExitStack
from pathlib import Path

ROOT = Path(__file__).parents[2]
RELEASE = "08480a4"
_SOURCES = "solver", "resources", "setup.py", "pyproject.toml", "README.md"
_USUAL_FLAGS = '"-O3"'
# It keeps to the public names, which every build has.
_WORKER = """
import json, sys, time
from solver import Settings, read_day, solve
for line in sys.stdin:
    day, settings = json.loads(line)
    day, began = read_day(**day), time.process_time()
    result = solve(day, settings=Settings(**settings, threads=1))
    rate = result.evaluations / (time.process_time() - began)
    print(json.dumps([rate, result.score]), flush=True)
"""


def build_release(folder):
    archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder)
    return _compiled(folder)


def build_current(folder):
    folder.mkdir()
    for name in _SOURCES:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("*.so"))
        else:
            shutil.copy(ROOT / name, folder)
    return _compiled(folder)


def rebuilt(build, folder, *flags):
    """The same C, with these flags of GCC or Clang in place of the usual optimisation."""
    setup = shutil.copytree(build, folder) / "setup.py"
    text = setup.read_text(encoding="utf-8")
    assert _USUAL_FLAGS in text
    setup.write_text(text.replace(_USUAL_FLAGS, json.dumps(flags)[1:-1]), encoding="utf-8")
    return _compiled(folder)


def _compiled(folder):
    command = [sys.executable, "setup.py", "-q", "build_ext", "--inplace", "--force"]
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
    return folder


def race(builds, jobs):
    """By build and job: evaluations a second of processor time, and the score.

    A job is the arguments of `read_day` and those of `Settings`.
    """
    results = [[] for _ in builds]
    with ExitStack() as stack:
        workers = [
            stack.enter_context(
                subprocess.Popen(
                    [sys.executable, "-c", _WORKER],
                    cwd=build,
                    env={**os.environ, "PYTHONPATH": str(build)},
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    text=True,
                )
            )
            for build in builds
        ]
        for job in jobs:
            for worker, found in zip(workers, results, strict=True):
                print(json.dumps(job), file=worker.stdin, flush=True)
                found.append(json.loads(worker.stdout.readline()))
    return results
