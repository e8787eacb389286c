#!/bin/sh
# Run pytest on the Windows builds of Python and the libraries, under Wine.
#   tools/test_windows.sh gdal|rasterio PYTEST_ARGUMENTS...
# "gdal" is like a stock QGIS: NumPy 1.26 and osgeo.gdal. "rasterio" has rasterio and numba in place of that.
set -eu
cd "$(dirname "$0")/.."
case $1 in
    gdal) version=3.12 libraries=gdal-wheel plugin=without_numba ;; # GDAL has no wheel for 3.11
    rasterio) version=3.11 libraries="rasterio numba" plugin= ;;
    *) echo "The first argument must be gdal or rasterio." >&2; exit 2 ;;
esac
python="$PWD/.venv/windows/$1"
shift
tools/need_packages.sh wine wine64
export WINEPREFIX="$PWD/.venv/windows/wine" WINEDEBUG=-all
if [ ! -e "$python/ready" ]; then
    command -v micromamba >/dev/null || { echo "This needs micromamba, to fetch Python from conda-forge." >&2; exit 2; }
    micromamba create --yes --quiet --prefix "$python" --channel conda-forge --platform win-64 "python=$version"
    # shellcheck disable=SC2086
    .venv/bin/pip install --quiet --platform win_amd64 --python-version "$version" --only-binary :all: \
        --target "$python/Lib/site-packages" "numpy==1.26.*" scipy geopandas matplotlib openpyxl jinja2 \
        charset-normalizer pytest pytest-xdist colorama tzdata $libraries
    # Wine 8 lacks two functions that Python 3.12 calls if it finds them.
    rm -f "$python/DLLs/_wmi.pyd"
    echo 'import _winapi; vars(_winapi).pop("CopyFile2", None)' >"$python/Lib/site-packages/sitecustomize.py"
    winecfg -v win10
    touch "$python/ready"
fi
# With Wine's own ucrtbase.dll, opening NetCDF aborts. Python starts only if its streams are pipes.
export WINEPATH="$python;$python/Library/bin" WINEDLLOVERRIDES=ucrtbase=n,b OPENBLAS_NUM_THREADS=1
export PYTHONPATH=tests/future PYTEST_PLUGINS=$plugin NUMBA_CACHE_DIR="$python/cache"
exec bash -o pipefail -c 'true | wine "$@" 2>&1 | cat' wine "$python/python.exe" -m pytest -p no:cacheprovider "$@"
