# PyQGIS belongs to the system's Python, which may not be the first on PATH.
SYSTEM_PYTHON ?= /usr/bin/python3
VENV ?= .venv
PYTHON = $(VENV)/bin/python
PACKAGES = qgis python3-qgis qgis-providers python3-gdal python3-numpy python3-scipy \
	python3-matplotlib python3-rasterio python3-venv libopenblas0-pthread
export QT_QPA_PLATFORM ?= offscreen
export PYTHONDONTWRITEBYTECODE = 1

.PHONY: demo test lint types pytest system tools

demo: system
	scripts/demo.sh

test: lint types pytest

lint: tools
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .

types: tools
	scripts/check_types.sh $(PYTHON)

pytest: tools
	$(PYTHON) -m pytest tests -q

system:
	@scripts/apt_install.sh $(PACKAGES)

tools: $(VENV)/installed

$(VENV)/installed: requirements-dev.txt | system
	$(SYSTEM_PYTHON) -m venv --system-site-packages $(VENV)
	$(PYTHON) -m pip install --quiet -r requirements-dev.txt
	touch $@
