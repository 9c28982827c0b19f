"""Lengths so far from the usual that a slip is likelier than a real case."""

from solver.model import Minutes, Stage

# How many times shorter, and longer, than likely. A stay in a bed may hold a wait.
_SURGERY_FACTORS, _BED_FACTORS = (3, 2.5), (6, 4)
# However short the stage, it may run this many minutes over.
_SURGERY_GRACE, _BED_GRACE = 60, 180


def is_odd_length(minutes: int, stage: Stage, usual: Minutes) -> bool:
    """A stage whose usual spread is wide gets more room."""
    (shorter, longer), grace = (
        (_SURGERY_FACTORS, _SURGERY_GRACE) if stage is Stage.SURGERY else (_BED_FACTORS, _BED_GRACE)
    )
    least = min(usual.likely / shorter, usual.shortest / 2)
    most = max(usual.likely * longer, usual.longest + grace)
    return not least <= minutes <= most
