"""Reading the text that stays with a patient: name, alerts, notes and unrecognised columns."""

import re

from solver.columns import EXTRA_MARK, find_answer, sounds_like_alert
from solver.importing.reading import Reading, name_rows, some_of
from solver.language import tr
from solver.tables import Row, column_letter, plain

# These fields steer the import but have no place in a patient, so they are kept as extra text.
_KEPT_TOO = "patient_number", "day", "week"
_NAME_PARTS = "first_name", "middle_name", "name", "surname", "second_surname"
_CHINESE = re.compile("[\u3400-\u9fff]+")


class Details:
    """Reads each patient's name, alerts, notes and extra columns from the rows of a list.

    `reading` is the table being imported, and collects the errors and notes for the user.
    """

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        layout = reading.layout
        used = {c for field, c in layout.columns.items() if field not in _KEPT_TOO}
        width = max([len(layout.headers), *(len(row.cells) for row in reading.rows)])
        self._titles: dict[int, str] = {}
        for column in sorted(range(width), key=(used | layout.left_out).__contains__):
            title = layout.header(column).removesuffix(EXTRA_MARK)
            title = title or tr("Column {letter}", letter=column_letter(column))
            if title in self._titles.values():
                title = f"{title} ({column_letter(column)})"
            self._titles[column] = title
        self._others = [c for c in range(width) if c not in used | layout.left_out]
        self._unread: dict[int, list[int]] = {}
        self._notes = layout.repeats("notes") if reading.has("notes") else []
        # In a column of remarks, "N/A" is a remark like any other.
        self._free_text = {
            name
            for name in self._notes
            if not any(find_answer(reading.text(row, name)) for row in reading.rows)
            and len(self._notes) == 1
        }

    def name(self, row: Row) -> str:
        """Return the patient's name, joined from its columns without saying any part twice."""
        parts = {field: self._reading.text(row, field) for field in _NAME_PARTS}
        given, surname, whole = parts["first_name"], parts["surname"], parts["name"]
        if given and surname and _CHINESE.fullmatch(given + surname):
            return whole or surname + given
        texts = [text for f, text in parts.items() if f == "name" or not _within(text, whole)]
        return " ".join(filter(None, texts))

    def remarks(self, row: Row, field: str) -> str:
        """Return the row's alerts or notes, as `field` says, joined from all such columns.

        A tick is replaced by its column's header. With several columns of alerts, each text follows
        its header.
        """
        reading = self._reading
        names = reading.layout.repeats(field)
        texts = []
        for name in names:
            text, header = reading.text(row, name), reading.header(name)
            may_be_tick = header and header != field and name not in self._free_text
            if may_be_tick and (answer := find_answer(text)) is not None:
                text = header.rstrip("?？") if answer else ""
            elif text and header and len(names) > 1 and field == "alerts" != plain(header):
                text = f"{header}: {text}"
            texts.append(text)
        return "; ".join(filter(None, texts))

    def keep_unread(self, row: Row, field: str) -> None:
        """Keep a cell that could not be understood as extra text with the patient.

        `field` names the cell's column by what it should hold, such as `turnover`.
        """
        self._unread.setdefault(row.number, []).append(self._reading.layout.columns[field])

    def extras(self, row: Row) -> tuple[tuple[str, str], ...]:
        """Return the header and text of each filled cell in the row that is kept as extra text."""
        columns = sorted([*self._others, *self._unread.get(row.number, ())])
        return tuple((self._titles[c], text) for c in columns if (text := row.cell(c)))

    def note(self) -> None:
        """Add notes for the user on the columns kept as text, and on any alerts they may hide."""
        reading = self._reading
        layout = reading.layout
        kept = [
            self._titles[column]
            for column in self._others
            if column not in layout.columns.values()
            and not layout.header(column).endswith(EXTRA_MARK)
            and any(row.cell(column) for row in reading.rows)
        ]
        if kept:
            reading.notes.append(
                tr("Kept as text with each patient: {names}.", names=some_of(kept))
            )
        self._note_missed_alerts()

    def _note_missed_alerts(self) -> None:
        """Add a note where notes or extra text sound like an alert and the patient has none.

        No alert is set, since "no allergies" and "latex-free" have the same words.
        """
        reading = self._reading
        unmarked = [row for row in reading.rows if not self.remarks(row, "alerts")]
        for column in *(reading.layout.columns[name] for name in self._notes), *self._others:
            if rows := [row.number for row in unmarked if sounds_like_alert(row.cell(column))]:
                note = tr(
                    "{name}, {rows}: this may be an allergy, an infection or the like. Only Alerts "
                    "get a warning mark, so read the column as Alerts, or copy the text there.",
                    name=self._titles[column],
                    rows=name_rows(rows),
                )
                reading.notes.append(note)


def _within(part: str, whole: str) -> bool:
    """Return True if `whole` is a name of several words that has every word of `part`."""
    words = set(re.findall(r"\w+", plain(whole)))
    return len(words) > 1 and set(re.findall(r"\w+", plain(part))) <= words
