cdef class Memory:
    cdef list buffers
    cdef void* take(self, Py_ssize_t count, Py_ssize_t size) except NULL
    cdef int* ints(self, Py_ssize_t count) except NULL
    cdef double* doubles(self, Py_ssize_t count) except NULL
