import sys

from surgsched_gui.launch import main

sys.exit(main())
