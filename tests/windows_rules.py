"""The rules of Windows's file system, imitated."""

import errno
import os
from contextlib import suppress
from pathlib import Path


def open_in(process):
    """The files that a process has open."""
    found = set()
    for link in Path(f"/proc/{process}/fd").iterdir():
        with suppress(OSError):
            found.add(link.readlink())
    return found


def refuse_while(held, patch=setattr):
    """No file that `held()` lists can be renamed, replaced or removed, and nor can a folder above it."""

    def guarded(action):
        def call(*paths, dir_fd=None, **options):
            base = Path.cwd() if dir_fd is None else Path(f"/proc/self/fd/{dir_fd}").readlink()
            for file in held():
                if file.exists() and any(file.is_relative_to(base / path) for path in paths):
                    raise PermissionError(errno.EACCES, "The file is being used by another process", str(paths[0]))
            return action(*paths, **options, **({} if dir_fd is None else {"dir_fd": dir_fd}))

        return call

    for name in ("rename", "replace", "unlink", "remove"):
        patch(os, name, guarded(getattr(os, name)))
