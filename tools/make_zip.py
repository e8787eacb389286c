"""Build the plugin's zip: python3 tools/make_zip.py [FOLDER]. It prints the path."""

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parents[1]
PATTERNS = (
    "metadata.txt", "LICENSE", "README.md", "__init__.py", "__main__.py", "core/**/*.py", "plugin/**/*.py",
    "resources/**/*.*", "docs/**/*.md",
)  # fmt: skip


def make_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"rainslope-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted({path for pattern in PATTERNS for path in ROOT.glob(pattern)}):
            if not path.name.startswith(".") and not path.name.endswith(".aux.xml"):
                entry = zipfile.ZipInfo(f"rainslope/{path.relative_to(ROOT).as_posix()}")
                entry.external_attr = 0o100644 << 16
                archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(make_zip(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist"))
