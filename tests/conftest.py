import importlib.util
import sys

import pytest

from support import ROOT, Scene, run_algorithm

# The checkout is the package, whatever its folder is called.
spec = importlib.util.spec_from_file_location("supersecondary", ROOT / "__init__.py")
supersecondary = sys.modules["supersecondary"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(supersecondary)


@pytest.fixture(scope="session")
def provider(qgis_processing):
    """Loaded as qgis_process loads it."""
    plugin = supersecondary.classFactory(None)
    plugin.initProcessing()
    yield plugin.provider
    plugin.unload()


@pytest.fixture
def run(provider):
    return run_algorithm


@pytest.fixture
def scene(tmp_path):
    return Scene(tmp_path)


@pytest.fixture(params=["rasterio", "gdal"])
def each_backend(request):
    from supersecondary.engine.io.rasters.backend import use_backend

    if request.param == "rasterio":
        pytest.importorskip("rasterio", minversion="1.3")
    use_backend(request.param)
    yield request.param
    use_backend(None)
