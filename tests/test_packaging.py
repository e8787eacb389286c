"""The wheel, the plugin's zip, the public names, and what the project says of itself."""

import configparser
import os
import re
import runpy
import shutil
import subprocess
import sys
import tomllib
import zipfile

import pytest
from support import COMMAND, ROOT

import rainslope


def call(*arguments, **options):
    return subprocess.run(
        [str(argument) for argument in arguments], capture_output=True, text=True, timeout=300, check=True, **options
    )


@pytest.mark.full
def test_a_wheel_runs_the_demo_outside_the_checkout_and_keeps_its_cache_elsewhere(tmp_path):
    source = shutil.copytree(
        ROOT,
        tmp_path / "any name",
        ignore=shutil.ignore_patterns(".*", "build", "dist", "*.egg-info", "rainslope-demo"),
    )
    call(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, source)
    call(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-index",
        "--target",
        tmp_path / "site",
        *tmp_path.glob("*.whl"),
    )
    installed = set((tmp_path / "site").rglob("*"))
    environment = {
        **os.environ,
        "PYTHONPATH": str(tmp_path / "site"),
        "NUMBA_CACHE_DIR": str(tmp_path / "cache"),
        "NUMBA_DEBUG_CACHE": "1",
    }
    first, second = (
        call(tmp_path / "site/bin/rainslope", "demo", cwd=tmp_path, env=environment).stdout for _ in range(2)
    )
    assert "data saved" in first
    assert "data saved" not in second
    assert "data loaded" in second
    assert set((tmp_path / "site").rglob("*")) == installed
    result = rainslope.open_result(tmp_path / "rainslope-demo")
    assert result.record["scenario"]["terrain"]["dem"].startswith(str(tmp_path / "site"))
    assert (result.folder / "overview.png").read_bytes().startswith(b"\x89PNG")


def test_every_package_is_listed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    assert set(listed) == {
        ".".join(["rainslope", *path.parent.relative_to(ROOT).parts]) for path in ROOT.glob("core/**/__init__.py")
    } | {"rainslope"}


def test_help_imports_nothing_heavy():
    done = call(COMMAND[0], "-X", "importtime", *COMMAND[1:], "--help")
    assert "usage: rainslope" in done.stdout
    assert not re.search(r"\| +(numpy|numba|rasterio|scipy)$", done.stderr, re.MULTILINE)


def test_the_public_names_are_documented():
    assert all(getattr(rainslope, name).__doc__ for name in rainslope.__all__)
    assert all(f"`{name}" in (ROOT / "docs/reference/python.md").read_text() for name in rainslope.__all__)


@pytest.mark.slow
def test_the_zip_meets_the_repositorys_rules(tmp_path):
    path = call(sys.executable, ROOT / "tools/make_zip.py", tmp_path).stdout.strip()
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        archive.extractall(tmp_path)
    assert os.path.getsize(path) < 25e6
    assert {name.partition("/")[0] for name in names} == {"rainslope"}
    assert {"rainslope/LICENSE", "rainslope/metadata.txt", "rainslope/__init__.py"} <= set(names)
    assert {os.path.splitext(name)[1] for name in names} <= {
        "",
        ".xml",
        ".py",
        ".txt",
        ".md",
        ".svg",
        ".toml",
        ".csv",
        ".tif",
        ".geojson",
        ".ts",
        ".html",
        ".css",
    }
    assert not [name for name in names if "test" in name or "/." in name]
    metadata = configparser.ConfigParser()
    metadata.read(tmp_path / "rainslope/metadata.txt")
    assert metadata["general"]["version"] == rainslope.__version__
    assert metadata["general"]["qgisMaximumVersion"] == "4.99"
    assert (tmp_path / "rainslope" / metadata["general"]["icon"]).exists()
    call(sys.executable, "-m", "bandit", "--recursive", "--quiet", tmp_path / "rainslope")


def test_the_reference_page_lists_the_keys_as_they_are():
    assert runpy.run_path(str(ROOT / "tools/make_reference.py"))["tables"]() in (
        ROOT / "docs/reference/scenario.md"
    ).read_text("utf-8")


@pytest.mark.parametrize(
    "page", ["README.md", *(str(path.relative_to(ROOT)) for path in sorted(ROOT.glob("docs/**/*.md")))]
)
def test_links_in_the_manual_lead_somewhere(page):
    links = re.findall(r"\]\((?!http|#)([^)#]+)", (ROOT / page).read_text())
    assert [link for link in links if not ((ROOT / page).parent / link).exists()] == []
