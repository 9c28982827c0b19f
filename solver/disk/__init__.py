"""Reading and writing whole files, with failures explained in words that the user knows."""

from solver.disk.atomic import write_atomically
from solver.disk.probing import is_folder, is_missing, is_same_file
from solver.disk.reading import FilePath, read_bytes
