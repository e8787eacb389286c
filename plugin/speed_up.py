"""Installing numba for the child process, into a folder of the plugin's own. Only a click on Speed up leads here."""

import csv
import re
import sys
from collections.abc import Callable
from pathlib import Path
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtNetwork import QNetworkProxy

from ..core.errors import InputError
from ..core.files.disk import draft_name, move, scratch_folder, tidy
from ..core.files.saving import writing
from ..core.message import Message
from .child import run_command
from .interpreter import Python
from .process import Process
from .translation import tr

_RESOURCES = Path(__file__).parents[1] / "resources"
PINS = _RESOURCES / "speed_up.txt"
# Rounded up, from the pinned wheels.
DOWNLOAD_MB, DISK_MB = (45, 150) if sys.platform in ("win32", "darwin") else (65, 200)
_COLUMN = _RESOURCES / "speed_up.toml"
_FS_TOLERANCE = 0.005  # relative
_PIP_FLAGS = (
    "--no-deps",  # so QGIS's NumPy stays the only one
    "--only-binary=:all:",
    "--require-hashes",
    "--no-cache-dir",
    "--no-compile",
    "--no-input",
    "--disable-pip-version-check",
    "--retries=1",
    "--timeout=20",
)


def packages() -> list[str]:
    """The pinned packages with their versions, such as "numba 0.68.1"."""
    return [" ".join(pin) for pin in re.findall(r"^(\w+)==(\S+)", PINS.read_text("ascii"), re.MULTILINE)]


def proxy_settings() -> dict[str, str]:
    """QGIS's HTTP proxy as pip takes it, if the user has set one."""
    proxy = QgsNetworkAccessManager.instance().fallbackProxy()
    kinds = (QNetworkProxy.ProxyType.HttpProxy, QNetworkProxy.ProxyType.HttpCachingProxy)
    if proxy.type() not in kinds or not proxy.hostName():
        return {}
    login = f"{quote(proxy.user(), '')}:{quote(proxy.password(), '')}@" if proxy.user() else ""
    return {"PIP_PROXY": f"http://{login}{proxy.hostName()}:{proxy.port()}"}


def install(python: Python, proxy: dict[str, str], say: Callable[[str], None], cancelled: Callable[[], bool]) -> None:
    """Download numba, try it and put it in place.

    Raises InputError with the reason, or Cancelled, and then leaves nothing behind.
    """
    if not python.has_pip:
        advice = tr("On Debian or Ubuntu, run: sudo apt install python3-pip")
        if sys.platform == "win32":
            advice = tr("Add python3-pip in the OSGeo4W setup.")
        raise InputError(tr("{path} has no pip.").format(path=python.path) + f" {advice}" * (sys.platform != "darwin"))
    home = python.additions.parent
    try:
        with writing(home):
            home.mkdir(exist_ok=True)
            with scratch_folder(home) as draft:
                say(tr("Downloading numba"))
                _download(python, draft, proxy, cancelled)
                say(tr("Trying numba on a column of soil"))
                _prove(python, draft, cancelled)
                _discard(python.additions)
                move(draft, python.additions)
    finally:
        _sweep(home)


def remove(python: Python) -> None:
    with writing(python.additions):
        _discard(python.additions)
    _sweep(python.additions.parent)


def _discard(folder: Path) -> None:
    """Rename a folder as a draft, for `_sweep` to remove, so that a run never finds half of it."""
    if folder.exists():
        move(folder, folder.with_name(draft_name()))


def _sweep(home: Path) -> None:
    """Remove all drafts, also those that a crashed QGIS has left."""
    for draft in home.glob(".*.draft"):
        tidy(draft)
    if home.is_dir() and not any(home.iterdir()):
        tidy(home)


def _download(python: Python, folder: Path, proxy: dict[str, str], cancelled: Callable[[], bool]) -> None:
    command = [python.path, "-m", "pip", "install", *_PIP_FLAGS, f"--target={folder}", f"--requirement={PINS}"]
    with scratch_folder() as scratch:  # a pip that is ended leaves its temporary files
        settings = dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(scratch))
        settings |= {"PIP_USER": "0", "PIP_REQUIRE_VIRTUALENV": "0", "PYTHONIOENCODING": "utf-8"}
        process = Process(command, python.environment | proxy | settings)
        said = list(process.lines(cancelled))
    if process.status:
        raise InputError(_why_not(said))


def _why_not(said: list[str]) -> str:
    """Explain a failure from pip's output. pip ends with "No matching distribution" also when it reached no server."""
    text = "".join(said)
    if "CERTIFICATE_VERIFY_FAILED" in text:
        return tr("The download server's certificate was not accepted. A company's proxy can cause that.")
    if re.search("ConnectionError|ProxyError|ConnectTimeout|ReadTimeout|connection broken|ProtocolError", text):
        return tr("The download server cannot be reached. Check the network, and the proxy in QGIS's options.")
    if "DO NOT MATCH THE HASHES" in text:
        return tr("The files that arrived are not the ones that RainSlope expects.")
    if "No matching distribution" in text:
        return tr("The download server has no {names} for this system.").format(names=" + ".join(packages()))
    errors = [line for line in said if line.startswith("ERROR")] or said or [""]
    return tr("pip failed: {reason}").format(reason=errors[-1].removeprefix("ERROR:").strip())


def _prove(python: Python, folder: Path, cancelled: Callable[[], bool]) -> None:
    """Check that both kernels agree on a column that a storm brings to failure.

    That also compiles the fast one for later runs.
    """

    def fs(engine: str) -> list[float]:
        arguments = ["column", str(_COLUMN), f"--engine={engine}"]
        table = run_command(arguments, lambda _: None, cancelled, python.with_packages(folder)).text
        return [float(row["fs"] or "nan") for row in csv.DictReader(table.splitlines())]

    try:
        fast = fs("numba")
    except (InputError, RuntimeError) as error:
        text = str(error)
        reason = (
            text.values["cause"] if isinstance(text, Message) and text.code == "no_numba" else text.partition("\n")[0]
        )
        raise InputError(tr("This system does not let numba run: {reason}").format(reason=reason[:400])) from error
    plain = fs("numpy")
    if len(fast) != len(plain) or not all(abs(a - b) <= _FS_TOLERANCE * b for a, b in zip(fast, plain, strict=True)):
        raise InputError(tr("numba gave another answer than NumPy on this computer."))
