# These functions rearrange an array of tasks or cases in place.

cdef inline void swap(int* order, int a, int b) noexcept nogil:
    order[a], order[b] = order[b], order[a]

cdef inline void reverse(int* order, int first, int last) noexcept nogil:
    """Reverse the items from position `first` to position `last`, both included."""
    while first < last:
        swap(order, first, last)
        first += 1
        last -= 1

cdef inline void insert(int* order, int source, int target) noexcept nogil:
    """Move the item at position `source` to position `target`, shifting those in between."""
    cdef int moved = order[source]
    cdef int step = 1 if source < target else -1
    while source != target:
        order[source] = order[source + step]
        source += step
    order[target] = moved
