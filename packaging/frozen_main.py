"""The entry point of both programs in the bundle. Its file name says which one it is."""

import multiprocessing
import sys
from pathlib import Path

if __name__ == "__main__":
    multiprocessing.freeze_support()  # a worker process stops here, before Qt is imported
    if Path(sys.executable).stem.endswith("-gui"):
        from suikou_gui.app import main
    else:
        from suikou.cli import main
    sys.exit(main())
