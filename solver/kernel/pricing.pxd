cimport cython
from libc.stdint cimport int64_t

from solver.kernel.problem cimport Memory

ctypedef struct Offer:
    # One way to meet a need: the cells that it takes in one market, counted from the start.
    int market
    int begin
    int end

ctypedef struct Buyer:
    int first_cell
    int last_cell
    int first_need
    int end_need
    double weight
    double base  # the weighted finish of a start in cell 0

@cython.final
cdef class Pricer(Memory):
    cdef readonly double bound
    cdef readonly int64_t work
    cdef double target, pace
    cdef int cells, width, markets, buyer_count, failures
    cdef Buyer* buyers
    cdef Offer* offers
    cdef int* first_offer
    cdef int* capacity
    cdef int* demand
    cdef double* prices
    cdef double* best_prices
    cdef double* direction
    cdef double* paid
    cdef double* costs
    cdef double* cheapest

    cdef void _iterate(self) noexcept nogil
    cdef double _set_prices(self) noexcept nogil
    cdef double _buy(self, Buyer* buyer) noexcept nogil
    cdef void _add_need(self, int need, int first, int last) noexcept nogil
    cdef void _steer(self, double reached) noexcept nogil
