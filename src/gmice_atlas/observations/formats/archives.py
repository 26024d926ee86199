"""A zip file of observations, like EMSC's testimonies."""

import io
import zipfile
from pathlib import Path, PurePosixPath

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.cells import MAX_BYTES, is_workbook

# What systems and editors leave beside a user's files.
HIDDEN = (".", "~$", "__MACOSX")


def members_of(content: bytes, path: Path) -> dict[Path, bytes] | None:
    """None unless it is an archive. A workbook is a zip file too, but of its own parts."""
    if not is_workbook(content):
        return None
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
                return None
            files = [
                member
                for member in archive.infolist()
                if not member.is_dir()
                and not any(part.startswith(HIDDEN) for part in PurePosixPath(member.filename).parts)
            ]
            if sum(member.file_size for member in files) > MAX_BYTES:
                raise AtlasError(f"unpacks to more than the limit of {MAX_BYTES >> 20} MiB", "Unpack it.", path)
            return {path / member.filename.lstrip("/"): archive.read(member) for member in files}
    except AtlasError:
        raise
    except Exception:  # A damaged or locked archive shows as many kinds of error.
        if path.suffix.lower() != ".zip":
            return None
        raise AtlasError("is a damaged or locked zip file", "Download it again, or unpack it.", path) from None
