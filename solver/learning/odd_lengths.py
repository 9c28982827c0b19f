"""Detects a duration so far from the usual that a typing mistake is the likelier cause."""

from solver.model import Minutes, Stage

_SURGERY_TIMES_SHORTER = 3
"""How many times shorter than likely a surgery may be without seeming odd."""
_SURGERY_TIMES_LONGER = 2.5
"""How many times longer than likely a surgery may be without seeming odd."""
_SURGERY_GRACE = 60
"""The minutes by which any surgery, however short, may exceed its longest duration."""
_BED_TIMES_SHORTER = 6
"""How many times shorter than likely a pre-op or recovery may be without seeming odd."""
_BED_TIMES_LONGER = 4
"""How many times longer than likely a pre-op or recovery may be. It may include a wait."""
_BED_GRACE = 180
"""The minutes by which any pre-op or recovery may exceed its longest duration."""


def is_odd_length(minutes: int, stage: Stage, usual: Minutes) -> bool:
    """True if these minutes are implausibly far from the stage's usual duration.

    Anything from half the usual shortest to somewhat over the usual longest is plausible.
    """
    if stage is Stage.SURGERY:
        shorter, longer, grace = _SURGERY_TIMES_SHORTER, _SURGERY_TIMES_LONGER, _SURGERY_GRACE
    else:
        shorter, longer, grace = _BED_TIMES_SHORTER, _BED_TIMES_LONGER, _BED_GRACE
    least = min(usual.likely / shorter, usual.shortest / 2)
    most = max(usual.likely * longer, usual.longest + grace)
    return not least <= minutes <= most
