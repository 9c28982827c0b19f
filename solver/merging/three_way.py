"""The three-way merge of values, fields and rows.

There are always three versions: *ours*, which is open in the window, *theirs*, which comes from a
colleague or from the hospital, and the *base* that both began from. A value that only one side
changed is taken from that side. One that both changed is a conflict, which the user decides.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from enum import Enum, auto
from typing import Any, NamedTuple, TypeVar

T = TypeVar("T")
K = TypeVar("K", bound=Hashable)

PRESENCE = "presence"
"""The name of the field that says whether a row is there at all."""


class Side(Enum):
    """Who changed a value in a merge, or whose is kept: the user, the other party, or both.

    The other party is a colleague, or the hospital with a revised list.
    """

    OURS = auto()
    THEIRS = auto()
    BOTH = auto()


class Presence(Enum):
    """Whether one version of a table has a row."""

    PRESENT = auto()
    ABSENT = auto()
    DELETED = auto()
    DROPPED = auto()
    """The hospital's list no longer has the patient, who goes on hold and is not deleted."""


class FieldOwner(NamedTuple):
    """The patient, resource or other thing under which a merge lists a value that differs."""

    key: Hashable
    """What identifies the owner. It stays the same when the merge is repeated."""
    title: str


Choices = Mapping[Hashable, Side]
"""What the user has chosen to keep, by `Difference.key`."""


@dataclass(frozen=True)
class Difference:
    """One value, such as a patient's ward, that differs between two versions being merged.

    `subject` is whose value it is, and `field` is its name. `ours` is the user's, and `theirs` a
    colleague's or the hospital's.
    """

    subject: FieldOwner
    field: str
    ours: Any
    theirs: Any
    changed_by: Side
    kept: Side
    can_keep_both: bool = False

    @property
    def key(self) -> Hashable:
        """What identifies this difference, so that the user's choice for it can be stored."""
        return self.subject.key, self.field

    @property
    def is_conflict(self) -> bool:
        """True if both versions changed the value, and one of the two has to go."""
        return self.changed_by is Side.BOTH and not self.can_keep_both


@dataclass
class Merge:
    """One run of a merge. It follows the user's choices, and lists each difference that it meets.

    After a new choice, the merge is simply run again from the same three versions.
    """

    choices: Choices = field(default_factory=dict)
    differences: list[Difference] = field(default_factory=list)

    @property
    def open_conflicts(self) -> list[Difference]:
        """The conflicts that the user has not decided yet."""
        return [one for one in self.differences if one.is_conflict and one.key not in self.choices]

    def value(
        self,
        subject: FieldOwner,
        name: str,
        base: object,
        ours: T,
        theirs: T,
        *,
        prefer: Side = Side.OURS,
        both: T | None = None,
    ) -> T:
        """Merge the attribute `name` of `subject`, such as a patient's ward, and return the result.

        Whichever of `ours` and `theirs` differs from the original, `base`, wins. If both do, the
        result is `both`, a value that loses nothing, or else `prefer` decides until the user
        chooses.
        """
        if ours == theirs:
            return ours
        changed_by = who_changed(base, ours, theirs)
        if changed_by is not Side.BOTH:
            return self.decide(subject, name, ours, theirs, changed_by, changed_by)
        suggested = prefer if both is None else Side.BOTH
        return self.decide(subject, name, ours, theirs, changed_by, suggested, both)

    def decide(
        self,
        subject: FieldOwner,
        name: str,
        ours: T,
        theirs: T,
        changed_by: Side,
        suggested: Side,
        both: T | None = None,
    ) -> T:
        """Record that two versions differ in the attribute `name` of `subject`, such as a patient.

        Returns the value that the user chose, or else the one that `suggested` names: `ours`,
        `theirs`, or `both`, a combination of the two.
        """
        kept = self.choices.get((subject.key, name), suggested)
        if kept is Side.BOTH and both is None:
            kept = suggested  # The choice was made when the values were others.
        self.differences.append(
            Difference(subject, name, ours, theirs, changed_by, kept, both is not None)
        )
        if kept is Side.BOTH and both is not None:
            return both
        return theirs if kept is Side.THEIRS else ours

    def fields(
        self,
        subject: FieldOwner,
        base: Mapping[str, Any],
        ours: Mapping[str, Any],
        theirs: Mapping[str, Any],
        *,
        prefer: Side = Side.OURS,
        both: Mapping[str, Any] | None = None,
    ) -> dict[str, Any]:
        """Merge two edited versions of a dict, key by key, against their original, `base`.

        `subject` is the patient or other thing that they describe. Where both changed a value, the
        combined one in `both` is taken, or else `prefer` decides. A missing value counts as None.
        """
        return {
            name: self.value(
                subject,
                name,
                base.get(name),
                ours.get(name),
                theirs.get(name),
                prefer=prefer,
                both=(both or {}).get(name),
            )
            for name in {**ours, **theirs}
        }

    def rows(
        self,
        base: Mapping[K, T],
        ours: Mapping[K, T],
        theirs: Mapping[K, T],
        subject_of: Callable[[K, T], FieldOwner],
        merge_row: Callable[["Merge", FieldOwner, T | None, T, T], T],
    ) -> dict[K, T]:
        """Merge two edited versions of a table of keyed rows against their original, `base`.

        `merge_row` merges a row that both have. `subject_of` gives the key and title under which a
        row's differences are listed.
        """
        merged = {}
        for key in merged_order(list(base), list(ours), list(theirs)):
            row = ours[key] if key in ours else theirs[key]
            subject = subject_of(key, row)
            if key in ours and key in theirs:
                merged[key] = merge_row(self, subject, base.get(key), row, theirs[key])
            elif self._keeps_row(subject, base.get(key), row, is_ours=key in ours):
                merged[key] = row
        return merged

    def _keeps_row(self, subject: FieldOwner, base: T | None, row: T, *, is_ours: bool) -> bool:
        """Decide whether a row that only one version has (ours, if `is_ours`) is kept.

        `base` is the row before either edit, or None if it is new, and `subject` names it for the
        user. If one version deleted it and the other edited it, that is a conflict.
        """
        holder, other = (Side.OURS, Side.THEIRS) if is_ours else (Side.THEIRS, Side.OURS)
        if base is None:
            gone, changed_by, suggested = Presence.ABSENT, holder, holder
        elif row == base:
            gone, changed_by, suggested = Presence.DELETED, other, other
        else:
            gone, changed_by, suggested = Presence.DELETED, Side.BOTH, holder
        ours, theirs = (Presence.PRESENT, gone) if is_ours else (gone, Presence.PRESENT)
        kept = self.decide(subject, PRESENCE, ours, theirs, changed_by, suggested)
        return kept is Presence.PRESENT


def who_changed(base: object, ours: object, theirs: object) -> Side:
    """Return which of two differing values was changed from the original, `base`, or `BOTH`."""
    if ours == base:
        return Side.THEIRS
    return Side.OURS if theirs == base else Side.BOTH


def field_values(record: Any, *left_out: str) -> dict[str, Any]:
    """Return a dataclass's values by field name, except for the fields `left_out`."""
    return {f.name: getattr(record, f.name) for f in fields(record) if f.name not in left_out}


def numbered(keys: Iterable[K]) -> list[tuple[K, int]]:
    """Make keys unique by counting their repeats. A half-edited table may repeat a name."""
    seen: Counter[K] = Counter()
    unique = []
    for key in keys:
        unique.append((key, seen[key]))
        seen[key] += 1
    return unique


def merged_order(base: Sequence[K], ours: Sequence[K], theirs: Sequence[K]) -> list[K]:
    """Return the keys of both versions in our order, or in theirs if only they have reordered.

    `base` is the order before either edit.
    """
    shared = set(base) & set(ours) & set(theirs)
    was, our, their = ([key for key in keys if key in shared] for keys in (base, ours, theirs))
    return interleaved(theirs, ours) if our == was != their else interleaved(ours, theirs)


def interleaved(leading: Sequence[K], other: Sequence[K]) -> list[K]:
    """Return `leading`, with each key that only `other` has inserted after the one it follows."""
    order, place = list(leading), 0
    for key in other:
        if key in order:
            place = order.index(key) + 1
        else:
            order.insert(place, key)
            place += 1
    return order
