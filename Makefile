PYTHON ?= python3
# QGIS uses the system's Python, and fails to start when another comes first on PATH.
QGIS_PYTHON ?= /usr/bin/python3
QGIS_PACKAGES = qgis python3-qgis xvfb xauth fonts-dejavu-core python3-pytest python3-scipy python3-geopandas \
	python3-openpyxl python3-jinja2 python3-charset-normalizer python3-pip
# These run twice: on rasterio in .venv, and on osgeo.gdal with Debian's older libraries.
BOTH_BACKENDS = tests/files tests/site/test_user_faults.py tests/rain/test_gauges.py tests/publish tests/section \
	tests/windows/test_paths.py tests/analysis/test_exposure.py tests/site/test_study_area.py::test_the_maps_lie_on_the_dems_grid_and_are_those_of_the_whole

WHICH_TESTS = -m "not full"
CORE_TESTS = OPENBLAS_NUM_THREADS=1 .venv/bin/pytest tests --ignore tests/plugin --numprocesses 2 --dist loadfile
QGIS_TESTS = env -u VIRTUAL_ENV -u PYTHONPATH -u PYTHONHOME PATH="$(dir $(QGIS_PYTHON)):$$PATH" RAINSLOPE_RASTER=gdal \
	xvfb-run -a -s "-screen 0 1366x768x24" $(QGIS_PYTHON) -m pytest

FUTURE = .venv/future
FUTURE_PACKAGES = numpy scipy gdal-wheel geopandas shapely matplotlib openpyxl jinja2 charset-normalizer PyQt6 pytest pytest-xdist
FUTURE_TESTS = OPENBLAS_NUM_THREADS=1 PYTHONPATH=tests/future $(FUTURE)/bin/pytest -p without_numba --numprocesses 2 \
	--dist loadfile

.PHONY: demo quick test test-full test-core test-qgis test-future test-windows lint zip clean

demo: .venv/has-numba
	.venv/bin/rainslope demo --out rainslope-demo

quick: .venv/has-test
	$(CORE_TESTS) -m "not slow and not full"

test: .venv/has-test
	@$(MAKE) --no-print-directory --jobs=2 --output-sync test-core test-qgis

test-full:
	@$(MAKE) --no-print-directory test WHICH_TESTS=

# The QGIS tests run one by one and take longer, so these make way for them.
test-core: .venv/has-test
	nice -n 5 env $(CORE_TESTS) $(WHICH_TESTS)

test-qgis:
	@tools/need_packages.sh $(QGIS_PACKAGES)
	$(QGIS_TESTS) tests/plugin $(BOTH_BACKENDS) $(WHICH_TESTS)

# The newest of what QGIS on Windows ships, which has neither numba nor rasterio. A newer PYTHON gets a newer NumPy.
test-future: .venv/bin/pip
	@tools/need_packages.sh $(QGIS_PACKAGES) libegl1 libxkbcommon0 libdbus-1-3
	$(PYTHON) -m venv --clear $(FUTURE)
	$(FUTURE)/bin/pip install --quiet --only-binary :all: $(FUTURE_PACKAGES)
	@$(FUTURE)/bin/pip freeze | grep -iE '^(numpy|scipy|pandas|shapely|gdal.wheel|pyqt6)=='
	$(FUTURE_TESTS) tests/future/qt6.py
	$(FUTURE_TESTS) tests/publish tests/section
	$(FUTURE_TESTS) tests -m "not slow and not full" $(addprefix --ignore tests/,plugin publish section solver/test_cluster.py)
	RAINSLOPE_DOWNLOAD=1 $(QGIS_TESTS) tests/plugin -k speed_up_for_real

# The Windows builds of Python and the libraries, under Wine: the core's quick tests, the system's rules and the main jobs.
test-windows: .venv/bin/pip
	for libraries in gdal rasterio; do \
		tools/test_windows.sh $$libraries tests --ignore tests/plugin --ignore tests/windows -m "not slow and not full" \
			--numprocesses 2 --dist loadfile && tools/test_windows.sh $$libraries tests/windows || exit 1; \
	done

# mypy and import-linter take a package's name from its folder, so they get a link called rainslope.
lint: .venv/has-test
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	@mkdir -p .venv/named && ln -sfn "$(CURDIR)" .venv/named/rainslope
	cd .venv/named && ../bin/mypy --config-file rainslope/pyproject.toml --package rainslope
	cd .venv/named && ../bin/lint-imports rainslope/pyproject.toml --no-cache --no-logo

zip:
	@$(PYTHON) tools/make_zip.py

clean:
	rm -rf .venv build dist rainslope-demo rainslope.egg-info

.venv/bin/pip:
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || tools/need_packages.sh python3 python3-venv ca-certificates
	$(PYTHON) -m venv .venv

.venv/has-%: pyproject.toml | .venv/bin/pip
	@echo "Installing RainSlope with its $* extra into .venv"
	.venv/bin/pip install --quiet --editable ".[$*]"
	@touch $@
