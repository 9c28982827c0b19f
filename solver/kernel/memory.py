"""The base class through which the kernel's objects get their C arrays."""

from typing import Any

import cython

# Bytes of padding after each array, so that the arrays of two threads never share a cache line.
CACHE_LINE = cython.declare(cython.int, 64)


class Memory:
    """Hands out C arrays filled with zeros, which are freed when the object itself is."""

    def __cinit__(self) -> None:
        self.buffers: list[bytearray] = []

    def take(self, count: cython.Py_ssize_t, size: cython.Py_ssize_t) -> Any:
        """Return a pointer to a new array of `count` items of `size` bytes each."""
        buffer = bytearray(count * size + CACHE_LINE)
        self.buffers.append(buffer)
        return cython.cast(cython.p_char, buffer)

    def ints(self, count: cython.Py_ssize_t) -> Any:
        """Return a pointer to a new array of `count` integers."""
        return cython.cast(cython.p_int, self.take(count, cython.sizeof(cython.int)))

    def doubles(self, count: cython.Py_ssize_t) -> Any:
        """Return a pointer to a new array of `count` floating-point numbers."""
        return cython.cast(cython.p_double, self.take(count, cython.sizeof(cython.double)))
