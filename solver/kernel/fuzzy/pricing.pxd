cimport cython
from libc.stdint cimport int64_t

from solver.kernel.memory cimport Memory

cdef enum:
    SPAN = 16  # starts that are ruled out together, by one lower bound on their costs

ctypedef struct Bundle:
    # One way to meet a need: the cells that it takes in one market, counted from the start.
    int market
    int begin
    int end

ctypedef struct Buyer:  # a patient, who chooses the cheapest start
    int first_cell
    int last_cell
    int first_need
    int end_need
    double weight
    double base  # the weighted finish of a start in cell 0
    int start  # the cheapest at the last prices

@cython.final
cdef class Pricer(Memory):
    cdef readonly double bound
    cdef readonly int64_t work
    cdef double target, pace
    cdef int cells, width, markets, buyer_count, failures
    cdef Buyer* buyers
    cdef Bundle* bundles
    cdef int* first_bundle
    cdef int* capacity
    cdef int* demand
    cdef double* prices
    cdef double* best_prices
    cdef double* direction
    cdef double* paid
    cdef double* volatility  # by market
    cdef double* floors
    cdef double* cheapest

    cdef void _iterate(self) noexcept nogil
    cdef double _set_prices(self) noexcept nogil
    cdef double _buy(self, Buyer* buyer) noexcept nogil
    cdef double _choose_start(self, Buyer* buyer) noexcept nogil
    cdef inline void _price(self, Buyer* buyer, int first, int count, int size, double* costs) noexcept nogil
    cdef void _steer(self, double reached) noexcept nogil
