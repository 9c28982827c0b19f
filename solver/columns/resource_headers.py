"""The columns of the resources table."""

from solver.columns.languages import known_words
from solver.columns.layout import Vocabulary
from solver.columns.words import Synonyms
from solver.language import tr

_HEADERS = Synonyms(known_words("resource_headers"))


def _resource_labels() -> dict[str, str]:
    return {
        "kind": tr("Kind"),
        "name": tr("Resource"),
        "count": tr("Count"),
        "from": tr("From"),
        "until": tr("Until"),
        "turnover": tr("Turnover"),
        "use": tr("Bed use"),
        "closed": tr("Closed"),
    }


RESOURCES = Vocabulary.of("resources", _resource_labels, _HEADERS)
