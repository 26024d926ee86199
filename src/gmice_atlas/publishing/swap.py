"""Replacing a folder in one step, without losing any file that the build did not make."""

import ctypes
import os
import shutil
import sys
from collections.abc import Collection, Mapping
from contextlib import suppress
from pathlib import Path

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.writing import write_files


def stage(staging: Path, target: Path, files: Mapping[str, bytes], built_files: Collection[str]) -> None:
    """Fill `staging` with `files`, and with whatever in `target` is not among the earlier `built_files`."""
    if target.is_symlink() or target.is_file():
        raise AtlasError("is not a plain folder", "Move it away, or choose another --out.", target)
    write_files(staging, files)
    for parent, folders, names in os.walk(target):
        here = Path(parent)
        links = [name for name in folders if (here / name).is_symlink()]
        empty = [] if folders or names or here == target else [here]
        for path in [*(here / name for name in [*names, *links]), *empty]:
            name = path.relative_to(target).as_posix()
            if name not in built_files and not (name in files and path.is_file() and path.read_bytes() == files[name]):
                _keep_users_file(path, staging / name)


def remove(target: Path, built_files: Collection[str]) -> None:
    """The `built_files`, and the folders that held nothing else."""
    # By what is there, since a manifest's names could lead anywhere.
    present = (
        [] if target.is_symlink() else [Path(parent, name) for parent, _, names in os.walk(target) for name in names]
    )
    made = [path.relative_to(target) for path in present if path.relative_to(target).as_posix() in built_files]
    for path in made:
        (target / path).unlink()
    for folder in sorted({folder for path in made for folder in path.parents}, key=lambda each: -len(each.parts)):
        with suppress(OSError):
            (target / folder).rmdir()


def _keep_users_file(path: Path, copy: Path) -> None:
    try:
        copy.parent.mkdir(parents=True, exist_ok=True)
        if path.is_symlink():
            copy.symlink_to(path.readlink())
        elif path.is_dir():
            copy.mkdir(exist_ok=True)
        elif copy.exists():
            raise FileExistsError
        else:
            shutil.copy2(path, copy)
    except (FileExistsError, NotADirectoryError):
        raise AtlasError(
            "was not made by a build, and is in the way of one", "Move it, or choose another --out.", path
        ) from None


def _exchange(first: Path, second: Path) -> bool:
    """Swap two folders atomically, where the system can."""
    if sys.platform == "win32":
        return False
    libc, a, b = ctypes.CDLL(None), os.fsencode(first), os.fsencode(second)
    current_folder, swap = -100, 2  # AT_FDCWD; RENAME_EXCHANGE on Linux and RENAME_SWAP on macOS
    if hasattr(libc, "renameat2"):
        return bool(libc.renameat2(current_folder, a, current_folder, b, swap) == 0)
    return hasattr(libc, "renamex_np") and libc.renamex_np(a, b, swap) == 0


def swap_in(staging: Path, target: Path, aside: Path) -> None:
    """Without an atomic exchange the old folder waits at `aside`, from where `recover` restores it."""
    if not target.exists():
        staging.rename(target)
    elif not _exchange(staging, target):
        target.rename(aside)
        try:
            staging.rename(target)
        finally:
            recover(target, aside)


def recover(target: Path, aside: Path) -> None:
    """Put back the old folder if a swap was interrupted, and otherwise delete it."""
    if aside.is_dir() and not target.exists():
        aside.rename(target)
    shutil.rmtree(aside, ignore_errors=True)
