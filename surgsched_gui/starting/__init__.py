"""Starting the program: the entry point, Qt, the first window and the self-test.

`start.py` imports this before anything is installed, so these imports must not load Qt.
"""

from surgsched_gui.starting.launch import main
