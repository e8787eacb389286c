"""This computer's cores, memory and disk space."""

import ctypes
import os
import shutil
import sys
from pathlib import Path

from .errors import InputError

_M_TOP_PAD, _M_MMAP_THRESHOLD, _M_ARENA_MAX = -2, -3, -8  # glibc's names


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def memory_bytes() -> int:
    """Return the size of the physical memory, or 0 if it is unknown."""
    if sys.platform == "win32":
        kilobytes = ctypes.c_ulonglong(0)
        ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        return kilobytes.value * 1024
    return os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")


def keep_freed_memory() -> None:
    """Tell glibc to keep freed memory for reuse.

    By default it hands the memory of NumPy's temporaries back at once, and the system must clear it for the next.
    """
    if sys.platform == "linux" and (set_option := getattr(ctypes.CDLL(None), "mallopt", None)):
        set_option(_M_MMAP_THRESHOLD, 32 << 20)
        set_option(_M_TOP_PAD, 32 << 20)
        set_option(_M_ARENA_MAX, 1)  # so that one thread can use what another has freed


def free_bytes(folder: Path) -> int:
    """Return the free space on the disk where `folder` is, or will be."""
    return shutil.disk_usage(next(path for path in (folder, *folder.parents) if path.exists())).free


def size_text(count: float) -> str:
    return f"{count / 1e9:,.1f} GB" if count >= 1e9 else f"{max(count / 1e6, 1):.0f} MB"


def check_memory(needed: float, purpose: str, advice: str) -> None:
    if (memory := memory_bytes()) and needed > memory:
        raise InputError(
            "{purpose} needs {size} of memory, and this machine has {other_size}. {advice}",
            purpose=purpose,
            size=size_text(needed),
            other_size=size_text(memory),
            advice=advice,
        )
