"""XML of any size, a few elements at a time."""

from collections.abc import Callable, Container, Iterator
from typing import IO, Any
from xml.etree.ElementTree import Element, XMLPullParser

from defusedxml import ElementTree as guarded

from solver.tables.table import too_large

OpenPart = Callable[[], IO[bytes]]

_CHUNK = 1 << 14
_MOST_TAGS_HELD = 2_000_000


def namespace_of(open_part: OpenPart) -> str:
    """The root's, in braces. Refuses a part that declares entities.

    They can only be declared before the root, so the slow, guarded parser need go no further.
    """
    with open_part() as part:
        _, root = next(guarded.iterparse(part, ("start",)))
    return str(root.tag[: root.tag.find("}") + 1])


def elements(open_part: OpenPart, tags: Container[str]) -> Iterator[Element]:
    """Each when it ends. It is emptied afterwards."""
    namespace_of(open_part)
    parser: Any = XMLPullParser()
    held = 0
    with open_part() as part:
        while chunk := part.read(_CHUNK):
            parser.feed(chunk)
            unwanted = chunk.count(b"<")
            for element in [each for _, each in parser.read_events() if each.tag in tags]:
                yield element
                element.clear()
                unwanted = 0
            if (held := held + unwanted) > _MOST_TAGS_HELD:
                raise too_large()
    parser.close()
    # Expat may put off the last elements until it knows that no more is coming.
    yield from (each for _, each in parser.read_events() if each.tag in tags)
