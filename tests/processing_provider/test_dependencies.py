import builtins
import re
import sys
from types import SimpleNamespace

import pytest
import scipy
from qgis.core import QgsProcessingException

from supersecondary.engine.io.rasters import backend
from supersecondary.engine.libraries import OLDEST
from supersecondary.processing_provider import dependencies
from support import ROOT


def failing(monkeypatch, package, error):
    def load(name, *rest):
        if name == package:
            raise error
        return builtins.__import__(name, *rest)

    monkeypatch.setattr(dependencies, "__import__", load, raising=False)


def test_the_wheel_asks_for_the_same_versions():
    line = re.search(r"^dependencies = (.*?)\]", (ROOT / "pyproject.toml").read_text(), re.M | re.S)
    assert OLDEST.items() <= dict(re.findall(r'"(\w+)>=([\d.]+)"', line[1])).items()


def test_an_old_library_is_named_with_both_versions(run, scene, monkeypatch):
    monkeypatch.setattr(scipy, "__version__", "1.4.1")
    with pytest.raises(QgsProcessingException, match=r"SciPy 1\.4\.1, and 1\.5 or later"):
        run("merge", **scene.inputs)


@pytest.mark.parametrize(
    "error", [ValueError("numpy.dtype size changed"), ImportError("no such name", name="numpy")]
)
def test_a_library_that_fails_to_load_is_not_called_missing(monkeypatch, error):
    failing(monkeypatch, "scipy.linalg", error)
    assert f"SciPy is installed, but cannot be loaded: {error}." in dependencies.library_problem()


def test_on_macos_the_advice_names_qgiss_own_python(monkeypatch, tmp_path):
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin" / "python3").touch()
    bundle = SimpleNamespace(
        platform="darwin", prefix="/none", executable=str(tmp_path / "QGIS"), modules={}
    )
    monkeypatch.setattr(dependencies, "sys", bundle)
    error = ModuleNotFoundError(name="matplotlib")
    failing(monkeypatch, "matplotlib", error)
    assert dependencies.library_problem() is None  # until a figure is drawn
    advice = f'"{tmp_path}/bin/python3" -m pip install matplotlib'
    assert dependencies.library_problem(error).endswith(advice)


@pytest.mark.parametrize("rasterio", [None, "1.1.5"])
def test_gdal_stands_in_for_a_rasterio_that_is_absent_or_old(monkeypatch, rasterio):
    if rasterio:
        monkeypatch.setattr(pytest.importorskip("rasterio"), "__version__", rasterio)
    else:
        monkeypatch.setitem(sys.modules, "rasterio", None)
    monkeypatch.setattr(backend, "_chosen", [])
    assert backend.backend().__name__.endswith("gdal_backend")
