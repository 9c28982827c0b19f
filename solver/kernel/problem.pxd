cimport cython

from solver.kernel.times cimport Times

cdef enum:  # as solver.encoding.problem_spec.Role
    ROOM = 0
    STAFF = 1
    PREOP_BED = 2
    RECOVERY_BED = 3

ctypedef struct Task:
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

ctypedef struct Need:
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

ctypedef struct Unit:
    Times opens
    int opened_by
    int turnover
    int closes  # FAR unless its overtime counts
    int group

cdef class Memory:
    cdef list buffers
    cdef void* take(self, Py_ssize_t count, Py_ssize_t size) except NULL
    cdef int* ints(self, Py_ssize_t count) except NULL
    cdef double* doubles(self, Py_ssize_t count) except NULL

@cython.final
cdef class Problem(Memory):
    cdef readonly int task_count, need_count, unit_count, group_count, horizon
    cdef readonly double overtime_weight
    cdef Task* tasks
    cdef Need* needs
    cdef Unit* units
    cdef int* closing_units
    cdef int closing_count

cdef inline bint may_use(Problem problem, int need, int unit) noexcept nogil:
    if problem.needs[need].allows != NULL:
        return problem.needs[need].allows[unit]
    return problem.needs[need].group == problem.units[unit].group
