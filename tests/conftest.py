import importlib.util
import os
import sys
from pathlib import Path

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
ROOT = Path(__file__).resolve().parent.parent

# The checkout is the package, whatever its folder is called.
spec = importlib.util.spec_from_file_location("supersecondary", ROOT / "__init__.py")
sys.modules["supersecondary"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["supersecondary"])
