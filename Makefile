# PyQGIS belongs to the system's Python, which may not be the first on PATH.
SYSTEM_PYTHON ?= /usr/bin/python3
VENV ?= .venv
SUITE ?= forky
PYTHON = $(VENV)/bin/python
SHIPPED = __init__.py engine plugin processing_provider
PACKAGES = qgis python3-qgis qgis-providers python3-gdal python3-numpy python3-scipy \
	python3-matplotlib python3-rasterio libopenblas0-pthread
TEST_PACKAGES = gdal-bin git xvfb xauth fonts-dejavu-core
# The tests and the generated docs are in English, whatever the machine's language.
ENGLISH = LC_ALL=C.UTF-8 LANGUAGE=
# Each process has one core, which further BLAS threads would only fight over.
PYTEST = $(ENGLISH) OPENBLAS_NUM_THREADS=1 $(PYTHON) -m pytest -q \
	$(or $(ARGS),--numprocesses 2 --dist worksteal tests)
export QT_QPA_PLATFORM ?= offscreen
export PYTHONDONTWRITEBYTECODE = 1

.PHONY: demo test quick lint types pytest test-debian test-oldest test-pip zip wheel translations docs \
	pictures bench accuracy system test-system tools compiled

demo: system
	scripts/demo.sh

test: lint types pytest

lint: tools
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m bandit --quiet --recursive $(SHIPPED)
# Imports and Qt 6 spellings. QGS402 asks for QMetaType, which QGIS 3.22's fields do not take.
	$(PYTHON) -m flake8 --select QGS101,QGS102,QGS103,QGS104,QGS106,QGS107,QGS4 \
		--extend-ignore QGS402 $(SHIPPED)

types: tools
	scripts/check_types.sh $(PYTHON)

pytest: compiled
	$(PYTEST)

quick: compiled
	$(PYTEST) -p no:pytest_qgis -p without_qgis -m "not slow" -rfE

# Once, or every process that a test starts would do it again.
compiled: tools
	$(PYTHON) -m compileall -q $(SHIPPED)

test-debian: tools
	@scripts/apt_install.sh debootstrap debian-archive-keyring
	scripts/test_in_debian.sh $(PYTHON) $(SUITE) "$(PACKAGES) $(TEST_PACKAGES)" $(ARGS)

test-oldest: tools
	@scripts/apt_install.sh debootstrap debian-archive-keyring
	scripts/test_oldest.sh $(PYTHON) $(ARGS)

test-pip: wheel
	scripts/test_pip.sh $(SYSTEM_PYTHON)

zip:
	$(SYSTEM_PYTHON) scripts/package.py dist

wheel: tools
	$(PYTHON) -m hatchling build --target wheel --directory dist

translations:
	@scripts/apt_install.sh qttools5-dev-tools
	$(SYSTEM_PYTHON) scripts/translations.py $(ARGS)

docs: system
	$(ENGLISH) $(SYSTEM_PYTHON) scripts/algorithm_reference.py

pictures: test-system
	$(SYSTEM_PYTHON) scripts/screenshot.py

bench: build/peers/installed
	@scripts/apt_install.sh r-cran-gstat r-cran-sp saga time
	$(SYSTEM_PYTHON) benchmarks/run.py --peers build/peers/bin/python $(ARGS)

accuracy: system
	@scripts/apt_install.sh r-cran-gstat r-cran-sp
	$(SYSTEM_PYTHON) benchmarks/accuracy.py $(ARGS)

system:
	@scripts/apt_install.sh $(PACKAGES)

test-system: system
	@scripts/apt_install.sh python3-venv $(TEST_PACKAGES)

tools: $(VENV)/installed

$(VENV)/installed: requirements-dev.txt | test-system
	$(SYSTEM_PYTHON) -m venv --system-site-packages $(VENV)
	$(PYTHON) -m pip install --quiet -r requirements-dev.txt
	touch $@

# Held to the system's NumPy and SciPy, so that all sides of a benchmark use the same ones.
build/peers/installed: | test-system
	$(SYSTEM_PYTHON) -m venv --system-site-packages build/peers
	build/peers/bin/python -m pip list --format freeze | grep -iE '^(numpy|scipy)==' >build/peers/held.txt
	build/peers/bin/python -m pip install --quiet --constraint build/peers/held.txt PyKrige GSTools distributed
	touch $@
