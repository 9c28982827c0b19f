"""Compile the kernel. Everything else about the package is in pyproject.toml."""

import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

# build/ is tracked source, so scratch files go elsewhere.
SCRATCH = ".scratch"
# No -march: the binary must run on any x86-64 PC.
OPTIMISE = (
    ["/O2"]
    if sys.platform == "win32"
    else ["-O3", "-g0", "-finline-limit=2000", "-Wno-unused-function"]
)

modules = [
    Extension(
        ".".join(source.with_suffix("").parts),
        [source.as_posix()],
        extra_compile_args=OPTIMISE,
        include_dirs=["solver/kernel"],
    )
    for source in sorted(Path("solver/kernel").rglob("[!_]*.py"))
]
setup(
    ext_modules=cythonize(
        modules,
        build_dir=f"{SCRATCH}/cython",
        compiler_directives={
            "language_level": 3,
            "boundscheck": False,
            "wraparound": False,
            "initializedcheck": False,
            "cdivision": True,
            "auto_pickle": False,
            "infer_types": True,
        },
    ),
    options={"build": {"build_base": f"{SCRATCH}/setuptools"}, "build_ext": {"parallel": 2}},
)
