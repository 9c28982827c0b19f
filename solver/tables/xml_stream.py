"""Reading XML of any size, a few elements at a time."""

from collections.abc import Callable, Container, Iterator
from typing import IO, Any
from xml.etree.ElementTree import Element, XMLPullParser

from defusedxml import ElementTree as guarded

from solver.tables.table import too_large

OpenPart = Callable[[], IO[bytes]]
"""A function that opens an XML file, such as a part of a zipped workbook, from its start."""

# The bytes that are read at a time.
_CHUNK = 1 << 14
# Unwanted elements stay in memory, so XML with more of their tags than this is refused.
_MOST_TAGS_HELD = 2_000_000


def namespace_of(open_part: OpenPart) -> str:
    """Return the namespace of the root element, in braces. Raises if the XML declares entities.

    Entities can only be declared before the root, so the slow, guarded parser need go no further.
    """
    with open_part() as part:
        _, root = next(guarded.iterparse(part, ("start",)))
    return str(root.tag[: root.tag.find("}") + 1])


def elements(open_part: OpenPart, tags: Container[str]) -> Iterator[Element]:
    """Yield each complete element that has one of the tags. It is emptied once it has been used."""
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
