cimport cython
from libc.stdint cimport int64_t

from solver.kernel.fuzzy.cost cimport Cost
from solver.kernel.memory cimport Memory
from solver.kernel.fuzzy.problem cimport PlacementProblem
from solver.kernel.times cimport NONE, Times, later, minus, plus, rising, shifted, value

ctypedef struct Place:  # a stay's neighbours in the order of its unit
    int before
    int after
    int unit

ctypedef struct Stay:
    # One for each need, then one head for each unit, which closes its ring of stays.
    Place place
    int task  # NONE for a head
    int released_by
    Times begin
    Times end

ctypedef struct Relink:  # an entry of the journal: where a stay was before a change
    int stay
    Place place

@cython.final
cdef class Timelines(Memory):
    cdef readonly PlacementProblem problem
    cdef readonly int64_t work
    cdef Stay* stays
    cdef Times* starts
    cdef Cost cost
    cdef int* first_dependent
    cdef int* dependents
    cdef int* by_time
    cdef int* time_rank
    cdef int* pending
    cdef int* runs
    cdef int* touched
    cdef int touched_count
    cdef Times* old_starts
    cdef Cost old_cost
    cdef Relink* journal
    cdef int journal_size

    cdef void _list_dependents(self) except *
    cdef void _note(self, int stay) noexcept nogil
    cdef void join(self, int first, int second) noexcept nogil
    cdef void set_unit(self, int stay, int unit) noexcept nogil
    cdef void unlink(self, int stay) noexcept nogil
    cdef void link_after(self, int stay, int before) noexcept nogil
    cdef void touch(self, int task) noexcept nogil
    cdef void set_start(self, int task, Times start) noexcept nogil
    cdef bint retime_all(self) noexcept nogil
    cdef bint probe(self) noexcept nogil
    cdef bint retime_changed(self, double most_finish) noexcept nogil
    cdef void _touch_held_back(self) noexcept nogil
    cdef void _count_overtime(self) noexcept nogil
    cdef void keep(self) noexcept nogil
    cdef void undo(self) noexcept nogil
    cdef void _forget(self) noexcept nogil

cdef inline int head_of(Timelines lines, int unit) noexcept nogil:
    """Return the stay that stands for a unit's opening, and closes the ring of its stays."""
    return lines.problem.need_count + unit

cdef inline Times begin_of(Timelines lines, int stay) noexcept nogil:
    """Return when a stay begins."""
    return plus(lines.starts[lines.stays[stay].task], lines.stays[stay].begin)

cdef inline Times leave_of(Timelines lines, int stay) noexcept nogil:
    """Return when the patient leaves the unit of this stay."""
    return plus(lines.starts[lines.stays[stay].released_by], lines.stays[stay].end)

cdef inline Times free_after(Timelines lines, int stay) noexcept nogil:
    """Return when the unit is ready again after this stay, turnover included."""
    return shifted(leave_of(lines, stay), lines.problem.units[lines.stays[stay].place.unit].turnover)

cdef inline Times earliest_start(Timelines lines, int task) noexcept nogil:
    """Return the earliest start that the stays before a task allow, as they are now timed."""
    cdef Times start = lines.problem.tasks[task].release
    cdef int stay, follows = lines.problem.tasks[task].follows
    if follows != NONE:
        start = later(start, plus(lines.starts[follows], lines.problem.tasks[task].lag))
    for stay in range(lines.problem.tasks[task].first_need, lines.problem.tasks[task].end_need):
        start = later(
            start, minus(free_after(lines, lines.stays[stay].place.before), lines.stays[stay].begin)
        )
    return rising(start)
