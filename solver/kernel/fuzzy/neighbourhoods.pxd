cimport cython

from solver.kernel.fuzzy.cost cimport Cost
from solver.kernel.dice cimport Dice
from solver.kernel.memory cimport Memory
from solver.kernel.fuzzy.placement cimport Placer

cdef enum:  # the paper's NS1 to NS6
    INSERT_IN_BLOCK
    SWAP_IN_BLOCK
    REVERSE_IN_BLOCK
    SWAP_AT_BORDER  # the last of one block with the first of the next
    SWAP_FIRSTS  # of two neighbouring blocks
    SWAP_BLOCKS
    NEIGHBOURHOODS  # how many there are

ctypedef struct Candidate:
    int* order
    int* waiting
    Cost cost

cdef bint move_in(int neighbourhood, int* order, int* heads, int blocks, Dice* dice) noexcept nogil
cdef int find_blocks(int* waiting, int count, int* heads) noexcept nogil

@cython.final
cdef class NeighbourhoodSearch(Memory):
    cdef Placer placer
    cdef Dice dice
    cdef int count, tries, following
    cdef bint adaptive
    cdef double epsilon
    cdef int* heads
    cdef int* uses
    cdef int* successes
    cdef Candidate best, shaken, trial

    cdef Candidate _candidate(self)
    cdef void begin(self, int* order) noexcept nogil
    cdef void run_round(self) noexcept nogil
    cdef double _weight(self, int neighbourhood) noexcept nogil
    cdef int _pick(self) noexcept nogil
    cdef void _neighbour(self, int neighbourhood, Candidate* source, Candidate* target) noexcept nogil
    cdef void _evaluate(self, Candidate* candidate, int* parent) noexcept nogil
