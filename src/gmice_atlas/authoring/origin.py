"""Where this copy of the package came from, so that a new project's CI can install the same."""

import json
import subprocess
from dataclasses import dataclass
from importlib.metadata import PackageNotFoundError, distribution
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

NAME = "gmice-atlas"


@dataclass(frozen=True)
class Origin:
    """`requirement` is a line for pip, or empty if CI has no way to get this copy."""

    requirement: str = ""
    # A wheel or source archive on this computer, which the project keeps a copy of.
    archive: Path | None = None
    # What the user should know, as the key of a sentence.
    caveat: str = "starter.origin_unknown"


def installed_origin() -> Origin:
    """Where this package was installed from, so that a new project can require the same."""
    try:
        return origin_of(json.loads(distribution(NAME).read_text("direct_url.json") or "{}"))
    except (PackageNotFoundError, ValueError):
        return Origin()


def origin_of(record: dict[str, Any]) -> Origin:
    """`record` is what pip keeps of an install by location (PEP 610).

    Without one the package came from some index, and the name alone might fetch a stranger's from another.
    """
    url, commit = urlsplit(record.get("url", "")), record.get("vcs_info", {}).get("commit_id")
    within = f"#subdirectory={record['subdirectory']}" if record.get("subdirectory") else ""
    if url.scheme == "file":
        path = Path(url2pathname(url.path))
        if path.is_file():
            return Origin(f"./{path.name}", path, "")
        return _of_checkout(path, commit or "HEAD", within) if path.is_dir() else Origin()
    if commit:
        return _of_repository(record["url"], commit, within)
    if url.scheme == "https" and not (url.username or url.query):
        return Origin(f"{NAME} @ {url.geturl()}{within}", caveat="")
    return Origin()


def _of_repository(address: str, commit: str, within: str) -> Origin:
    """By https and without credentials, which must not be published."""
    # git@host:path is short for ssh://git@host/path.
    url = urlsplit(address if "://" in address else f"ssh://{address.replace(':', '/', 1)}")
    if url.scheme not in ("https", "ssh") or not url.hostname:
        return Origin()
    host = url.netloc.rpartition("@")[2] if url.scheme == "https" else url.hostname
    is_open = url.scheme == "https" and not url.username
    return Origin(
        f"{NAME} @ git+https://{host}{url.path}@{commit}{within}", caveat="" if is_open else "starter.origin_private"
    )


def _of_checkout(folder: Path, commit: str, within: str) -> Origin:
    """The repository that it was cloned from, if that has the commit."""

    def git(*arguments: str) -> str:
        try:
            return subprocess.run(["git", "-C", folder, *arguments], capture_output=True, text=True).stdout.strip()
        except OSError:
            return ""

    # A folder that merely lies inside some other repository is no checkout.
    if not (folder / ".git").exists() or not git("branch", "--remotes", "--contains", commit, "--list", "origin/*"):
        return Origin()
    origin = _of_repository(git("remote", "get-url", "origin"), git("rev-parse", commit), within)
    is_edited = origin.requirement and git("status", "--porcelain", "--untracked-files=no")
    return Origin(origin.requirement, caveat="starter.origin_edited") if is_edited else origin
