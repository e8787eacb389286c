PYTHON ?= python3
# QGIS uses the system's Python, and fails to start when another comes first on PATH.
QGIS_PYTHON ?= /usr/bin/python3
QGIS_PACKAGES = qgis python3-qgis xvfb xauth fonts-dejavu-core python3-pytest python3-scipy python3-geopandas \
	python3-openpyxl python3-pip
# These run twice: on rasterio in .venv, and on osgeo.gdal with Debian's older libraries.
BOTH_BACKENDS = tests/files tests/site/test_user_faults.py tests/rain/test_gauges.py tests/publish tests/section

CORE_TESTS = OPENBLAS_NUM_THREADS=1 .venv/bin/pytest tests --ignore tests/plugin --numprocesses 2 --dist loadfile

.PHONY: demo quick test test-core test-qgis lint zip clean

demo: .venv/has-numba
	.venv/bin/rainslope demo --out rainslope-demo

quick: .venv/has-test
	$(CORE_TESTS) -m "not slow"

test: .venv/has-test
	@$(MAKE) --no-print-directory --jobs=2 --output-sync test-core test-qgis

test-core: .venv/has-test
	$(CORE_TESTS)

test-qgis:
	@tools/need_packages.sh $(QGIS_PACKAGES)
	env -u VIRTUAL_ENV -u PYTHONPATH -u PYTHONHOME PATH="$(dir $(QGIS_PYTHON)):$$PATH" RAINSLOPE_RASTER=gdal \
		xvfb-run -a -s "-screen 0 1366x768x24" $(QGIS_PYTHON) -m pytest tests/plugin $(BOTH_BACKENDS)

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
