cimport cython
from libc.stdint cimport int64_t

from solver.kernel.fuzzy.cost cimport Cost
from solver.kernel.dice cimport Dice
from solver.kernel.memory cimport Memory
from solver.kernel.fuzzy.placement cimport Placer

@cython.final
cdef class OrderAnnealer(Memory):
    cdef Placer placer
    cdef Dice dice
    cdef int count, position
    cdef double margin
    cdef int* order
    cdef int* trial
    cdef int* best
    cdef int* prefix_state
    cdef double* energies
    cdef double* trial_energies
    cdef Cost prefix_cost, best_cost

    cdef double _energy(self) noexcept nogil
    cdef void _step(self, double temperature) noexcept nogil
    cdef void _try_move(self, double temperature) noexcept nogil
    cdef int _propose(self) noexcept nogil
