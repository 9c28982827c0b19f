# Moves on an order of tasks.

cdef inline void swap(int* order, int a, int b) noexcept nogil:
    order[a], order[b] = order[b], order[a]

cdef inline void reverse(int* order, int first, int last) noexcept nogil:
    while first < last:
        swap(order, first, last)
        first += 1
        last -= 1

cdef inline void insert(int* order, int source, int target) noexcept nogil:
    cdef int moved = order[source]
    cdef int step = 1 if source < target else -1
    while source != target:
        order[source] = order[source + step]
        source += step
    order[target] = moved
