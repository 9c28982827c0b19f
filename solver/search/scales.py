"""What the walks of `auto` share: how large a step is on this day, and where they start."""

from typing import NamedTuple, Self

from solver.encoding import EncodedDay, ProblemSpec


class Scales(NamedTuple):
    """Temperatures are in quarter minutes of a finish, for tasks of 400 minutes and priority 1."""

    finish: float
    hills: float
    """Overtime weighs far more than a finish, so its hills take more heat to cross."""

    @classmethod
    def of(cls, spec: ProblemSpec) -> Self:
        weighted = sum(task.weight * task.length.value for task in spec.tasks)
        return cls(weighted / (400 * len(spec.tasks)), 1 + 0.4 * spec.overtime_weight)

    @property
    def margin(self) -> float:
        """How far a move may lose at first and still be followed to its end."""
        return 100 * self.finish


def order_by_length(encoded: EncodedDay) -> list[int]:
    patients = encoded.encoder.patients
    return sorted(encoded.free, key=lambda v: patients[v].surgery.value / patients[v].priority)
