"""These tests share support.py with those of the Python package, but need no package."""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "python"))
