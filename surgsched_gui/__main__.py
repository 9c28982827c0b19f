import sys

from surgsched_gui.starting import main

sys.exit(main())
