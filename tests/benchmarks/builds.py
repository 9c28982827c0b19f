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
_SOURCES = "solver", "resources", "setup.py", "pyproject.toml", "README.md"
_USUAL_FLAGS = '"-O3"'


def build_release(folder, commit):
    archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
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


def run_in_turn(builds, script, jobs):
    """Give each job to each build in turn, and return the answers by build and job.

    `script` is Python code that reads a job from each line of JSON, and answers with another line.
    """
    results = [[] for _ in builds]
    with ExitStack() as stack:
        workers = [
            stack.enter_context(
                subprocess.Popen(
                    [sys.executable, "-c", script],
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
