cimport cython

from solver.kernel.memory cimport Memory
from solver.kernel.times cimport Times

cdef enum:  # as solver.encoding.fuzzy.problem_spec.Role
    ROOM = 0
    STAFF = 1
    PREOP_BED = 2
    RECOVERY_BED = 3

ctypedef struct Task:  # the fields are explained at solver.encoding.fuzzy.problem_spec.Task
    Times release
    Times latest
    Times length
    Times lag
    int follows
    int weight
    int first_need
    int end_need
    int anchor
    bint keeps_apart

ctypedef struct Need:  # the fields are explained at solver.encoding.fuzzy.problem_spec.Need
    Times begin
    Times end
    int task
    int released_by
    int role
    int group
    int apart_from
    int home
    int pool_size
    int* pool
    unsigned char* allows  # by unit; NULL if the pool is the whole group

ctypedef struct Unit:  # a room, bed, person or device, as solver.encoding.fuzzy.problem_spec.Availability
    Times opens
    int opened_by
    int turnover
    int closes  # FAR unless its overtime counts
    int group

@cython.final
cdef class PlacementProblem(Memory):
    cdef readonly int task_count, need_count, unit_count, group_count, horizon
    cdef readonly double overtime_weight
    cdef Task* tasks
    cdef Need* needs
    cdef Unit* units
    cdef int* closing_units
    cdef int closing_count

cdef inline bint may_use(PlacementProblem problem, int need, int unit) noexcept nogil:
    """Return True if the unit is in the pool of those that can meet this need."""
    if problem.needs[need].allows != NULL:
        return problem.needs[need].allows[unit]
    return problem.needs[need].group == problem.units[unit].group
