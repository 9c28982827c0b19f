cimport cython
from libc.stdint cimport int64_t

from solver.kernel.fuzzy.cost cimport Cost
from solver.kernel.dice cimport Dice
from solver.kernel.memory cimport Memory
from solver.kernel.fuzzy.neighbourhoods cimport NeighbourhoodSearch
from solver.kernel.fuzzy.placement cimport Placer

ctypedef struct Member:
    int* order
    Cost cost
    bint rated

cdef void cross(int* keeps_order, int* gives_segment, int count, int first, int last, int* child, int* taken) noexcept nogil

@cython.final
cdef class Evolution(Memory):
    cdef Placer placer
    cdef NeighbourhoodSearch search
    cdef Dice dice
    cdef int count, size, rounds, generations, step
    cdef readonly int generation
    cdef double crossover, mutation
    cdef Member* members
    cdef Member* children
    cdef Member best
    cdef double* wheel
    cdef int* taken

    cdef Member* _population(self) except NULL
    cdef void _take_step(self) noexcept nogil
    cdef void _keep_if_best(self, int* order, Cost cost) noexcept nogil
    cdef void _set(self, Member* member, int* order, Cost cost) noexcept nogil
    cdef Member* _extreme(self, bint worst) noexcept nogil
    cdef void _end_generation(self) noexcept nogil
    cdef void _breed(self) noexcept nogil
    cdef Member* _spin(self) noexcept nogil
