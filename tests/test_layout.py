"""What the import contracts in pyproject.toml cannot say about the folders."""

import ast
import graphlib
import importlib
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SOURCES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for package in ("solver", "surgsched_gui")
    for path in sorted((ROOT / package).rglob("*.py"))
}
FOLDERS = [name for name, path in SOURCES.items() if path.name == "__init__.py"]
OPEN_TO_ALL = "surgsched_gui.widgets"


def imports_in(path):
    """Each module and name of ours, also under TYPE_CHECKING and inside functions."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from ((alias.name, None) for alias in node.names if alias.name in SOURCES)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            for alias in node.names:
                if f"{node.module}.{alias.name}" in SOURCES:
                    yield f"{node.module}.{alias.name}", None
                elif node.module in SOURCES:
                    yield node.module, alias.name


IMPORTS = {module: list(imports_in(path)) for module, path in SOURCES.items()}


def folder_of(module):
    """A file that lies directly in a package counts as a folder of its own."""
    return ".".join(module.split(".")[:2])


def offers_of(folder):
    return {name for home, name in IMPORTS[folder] if home != "solver.lazy"}


def test_other_folders_import_only_what_a_folder_offers():
    trespasses = [
        f"{module} imports {name or 'all'} from {home}"
        for module, imports in IMPORTS.items()
        for home, name in imports
        if (folder := folder_of(home)) in FOLDERS and folder not in (folder_of(module), OPEN_TO_ALL)
        if home != folder or name not in offers_of(folder)
    ]
    assert trespasses == []


@pytest.mark.parametrize(("one", "other"), [("fuzzy", "timetable"), ("timetable", "fuzzy")])
def test_neither_planner_imports_the_other_s_subfolders(one, other):
    own = {module: IMPORTS[module] for module in IMPORTS if f".{one}." in module}
    trespasses = [
        f"{module} imports {home}"
        for module, imports in own.items()
        for home, _ in imports
        if f".{other}." in home
    ]
    assert own and trespasses == []


@pytest.mark.parametrize("node_of", [str, folder_of], ids=["files", "folders"])
def test_there_is_no_import_circle(node_of):
    graph = graphlib.TopologicalSorter()
    for module, imports in IMPORTS.items():
        graph.add(node_of(module), *{node_of(home) for home, _ in imports} - {node_of(module)})
    graph.prepare()  # raises CycleError, which names the circle


@pytest.mark.parametrize("folder", FOLDERS)
def test_each_offer_loads_as_what_its_file_defines(folder):
    """A name must differ from the folder's files, or Python would put the module in its place."""
    package = importlib.import_module(folder)
    assert None not in offers_of(folder), "a name is also a file's"
    for home, name in IMPORTS[folder]:
        assert f"{folder}.{name}" not in SOURCES
        assert getattr(importlib.import_module(home), name) is getattr(package, name)
        assert name in dir(package)
    assert not hasattr(package, "no_such_name")
