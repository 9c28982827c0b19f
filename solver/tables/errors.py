"""Recognising cells that hold a spreadsheet's error, such as `#REF!`, in place of a value."""

import re

from solver.language import tr
from solver.tables.encodings import DAMAGED
from solver.tables.table import UNCALCULATED

# A CSV file has the errors in the language of the Excel that saved it.
_NOT_AVAILABLE = re.compile(r"#(?:N/A|NV|N/D|Н/Д|#{4,})")
_ERROR = re.compile(
    r"#[¡¿]?(?:(?:REF|RIF|BEZUG|ССЫЛКА|VALUE|VALOR|VALORE|VALEUR|WERT|ЗНАЧ|DIV/0|ДЕЛ/0|NUM|NÚM"
    r"|NOMBRE|ZAHL|ЧИСЛО|NULL|NULO|NUL|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY|UNKNOWN|ERROR)!"
    r"|(?:NAME|NOMBRE|NOME|NOM|ИМЯ)\?|GETTING_DATA)|Err:\d{3}"
)


def is_error(text: str) -> bool:
    """Return True for `#REF!`, `#N/A` and the like, or for a formula saved without its value."""
    return text == UNCALCULATED or bool(_ERROR.fullmatch(text) or _NOT_AVAILABLE.fullmatch(text))


def cell_fault(text: str) -> str | None:
    """Return a message that says why the cell cannot be used, or None if it can.

    `#N/A` is not a fault: it only means that a look-up found nothing to fill the cell with.
    """
    if DAMAGED in text:
        return tr("Some letters cannot be read. Try another encoding.")
    if text == UNCALCULATED:
        return tr("The formula has no value yet. Open the file in Excel and save it.")
    if text.startswith(("#", "Err:")) and _ERROR.fullmatch(text):
        return tr("The cell shows the error {error}. Mend it, or clear it.", error=text)
    return None
