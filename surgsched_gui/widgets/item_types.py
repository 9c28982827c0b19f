"""Short names for what every table model needs from Qt."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
ROOT = QModelIndex()
"""The invalid index, which Qt uses as the parent of every row in a flat table."""
