"""A clean QGIS profile, and the real qgis_process running in it."""

import os
import shutil
import subprocess

import numpy as np
import pytest

from support import ROOT, read_raster

# Debian 12's wrapper passes an option that the program rejects.
PROGRAM = shutil.which("qgis_process.bin") or shutil.which("qgis_process")


class Profile:
    def __init__(self, folder):
        pytest.importorskip("qgis")  # keeps its users out of `make quick`
        self.folder = folder
        profile = folder / "QGIS" / "QGIS3" / "profiles" / "default"
        self.plugins, self.settings = profile / "python" / "plugins", profile / "QGIS" / "QGIS3.ini"
        self.plugins.mkdir(parents=True)
        self.settings.parent.mkdir()
        self.environment = {
            **os.environ,
            "XDG_DATA_HOME": str(folder),
            "XDG_CONFIG_HOME": str(folder),
            "QT_QPA_PLATFORM": "offscreen",
            "LC_ALL": "C.UTF-8",
        }
        for name in ("PYTHONPATH", "QGIS_CUSTOM_CONFIG_PATH", "QGIS_PLUGINPATH", "LANGUAGE"):
            self.environment.pop(name, None)

    def add_settings(self, text):
        with self.settings.open("a") as file:
            file.write(text + "\n")

    def enable(self, name="supersecondary"):
        self.add_settings(f"[PythonPlugins]\n{name}=true")

    def link_checkout(self):
        (self.plugins / "supersecondary").symlink_to(ROOT)
        self.enable()
        return self

    def hide(self, package):
        """Importing it then fails as if it were not installed."""
        (self.folder / "sitecustomize.py").write_text(
            f"import sys; sys.modules[{package!r}] = None"
        )
        self.environment["PYTHONPATH"] = str(self.folder)

    def run(self, algorithm, parameters):
        """The exit code and all that was printed. A list stands for a repeated parameter."""
        words = [
            f"--{name}={item}"
            for name, value in parameters.items()
            for item in (value if isinstance(value, list) else [value])
        ]
        done = subprocess.run(
            [PROGRAM, "run", f"supersecondary:{algorithm}", *words],
            env=self.environment,
            cwd=self.folder,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        )
        return done.returncode, done.stdout


def assert_same_map(path, expected):
    np.testing.assert_allclose(read_raster(path), expected, rtol=1e-5)
