#!/usr/bin/env bash
# Runs the engine's tests on the libraries of QGIS for macOS, with the stack of its worker threads.
# Usage: test_oldest.sh PYTHON [pytest arguments]
set -euo pipefail
python=$1 suite=bullseye
shift
source "$(dirname "$0")/debian_root.sh"

# Python 3.9, Matplotlib 3.3, GDAL 3.2 and rasterio 1.2. The tests reach the jobs through Processing.
inside scripts/apt_install.sh python3-qgis qgis-providers python3-gdal gdal-bin python3-rasterio \
  python3-matplotlib python3-pytest fonts-dejavu-core
# SciPy 1.5.4 is the first with a wheel for Python 3.9.
add_wheels "$python" numpy==1.20.1 scipy==1.5.4 pytest==8.4.2 pytest-qgis==2.1.0 pluggy==1.6.0 \
  exceptiongroup==1.2.2 packaging==24.2 pygments==2.19.2 tomli==2.0.2 "$(pinned xlwt)"

inside PYTHONPATH="$wheels" python3 -c '
import platform, matplotlib, numpy, osgeo, rasterio, scipy
print("Python", platform.python_version(), *(f"{m.__name__} {m.__version__}"
      for m in (numpy, scipy, matplotlib, osgeo, rasterio)))'
# One BLAS thread, since the tests work out their own answers outside the plugin's guard.
# test_blas_threads.py starts a Python that has them all.
inside PYTHONPATH="$wheels:tests" OPENBLAS_NUM_THREADS=1 prlimit --stack=524288: \
  python3 -m pytest -q -p older_qgis "${@:-tests/engine}"
