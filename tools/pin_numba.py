"""Pin the wheels that Speed up installs: python3 tools/pin_numba.py numba==X llvmlite==Y. It downloads about 1 GB."""

import hashlib
import subprocess
import sys
import tempfile
from itertools import product
from pathlib import Path

PINS = Path(__file__).parents[1] / "resources" / "speed_up.txt"
PYTHONS = ("3.11", "3.12", "3.13", "3.14")
PLATFORMS = ("win_amd64", "macosx_14_0_arm64", "manylinux_2_28_x86_64", "manylinux_2_28_aarch64")


def pin(requirements: list[str], folder: Path) -> str:
    download = [sys.executable, "-m", "pip", "download", "--quiet", "--no-deps", "--only-binary=:all:"]
    for python, platform in product(PYTHONS, PLATFORMS):
        where = [f"--python-version={python}", f"--platform={platform}", f"--dest={folder}"]
        subprocess.run([*download, *where, *requirements], check=True)
    lines = ["# The only files that Speed up installs. Written by tools/pin_numba.py."]
    for requirement in requirements:
        wheels = sorted(folder.glob(requirement.replace("==", "-") + "-*.whl"))
        hashes = [f"    --hash=sha256:{hashlib.sha256(wheel.read_bytes()).hexdigest()}" for wheel in wheels]
        lines.append(" \\\n".join([requirement, *hashes]))
        for wheel in wheels:
            print(f"{wheel.stat().st_size / 1e6:5.1f} MB  {wheel.name}")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        PINS.write_text(pin(sys.argv[1:], Path(scratch)), encoding="ascii")
