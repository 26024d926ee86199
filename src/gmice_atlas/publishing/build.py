"""One build: take the lock, stop if nothing changed, else render beside the old site and swap."""

import json
import shutil
import tempfile
from collections.abc import Iterator
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from filelock import FileLock, Timeout

from gmice_atlas.errors import AtlasError
from gmice_atlas.files.cache import Cache
from gmice_atlas.files.hashes import digest, file_digest
from gmice_atlas.project import Project
from gmice_atlas.publishing import manifest, swap
from gmice_atlas.publishing.settings import Settings
from gmice_atlas.publishing.workers import Progress, Workers

if TYPE_CHECKING:
    from gmice_atlas.publishing.rendering import Rendered

WORK = ".gmice-atlas-cache"
# The two output folders, and the key under which a manifest lists the files of each.
FOLDERS = {"quarto": "quarto_project", "site": "outputs"}


def build(project: Project, out: Path, settings: Settings, workers: Workers, progress: Progress) -> bool:
    """Whether anything had to be rebuilt."""
    with _locked(out, progress) as work_folder:
        build_inputs = {
            "engine": {"name": settings.engine, "description": settings.description},
            "formats": list(settings.formats),
            "source_date_epoch": settings.epoch,
            "tools": manifest.tools(),
            "inputs": manifest.input_digests(project),
            "observations": manifest.observation_digests(project),
        }
        cache = Cache(work_folder / "results", repr(build_inputs["tools"]))
        if _is_current(out, cache.get(key := cache.key([repr(build_inputs)]))):
            return False
        site = _rendered(project, settings, cache, workers, progress)
        manifest_json = _publish(site, build_inputs, out, work_folder)
        # If a font was lacking, the next build looks for it again.
        if not site.lacks_glyphs:
            cache.put(key, manifest_json)
        cache.prune()
        return True


def clean(out: Path, progress: Progress) -> list[Path]:
    """Remove what builds have made in `out`. Returns the files that are left."""
    if not out.exists():
        return []
    with _locked(out, progress) as work_folder:
        for folder, built_files in _files_of_last_build(out, work_folder).items():
            swap.remove(out / folder, built_files)
    shutil.rmtree(work_folder)
    with suppress(OSError):
        out.rmdir()
    return sorted(path for path in out.rglob("*") if not path.is_dir())


@contextmanager
def _locked(out: Path, progress: Progress) -> Iterator[Path]:
    """Gives the folder for the build's own files, once no other build uses it."""
    work_folder = out.absolute() / WORK
    if out.exists() and not out.is_dir():
        raise AtlasError("is not a folder", "Choose another --out.", out)
    # In another person's folder, a link here could lead what a build writes to any file.
    for path in [work_folder] if work_folder.is_symlink() else work_folder.glob("*"):
        if path.is_symlink():
            path.unlink()
    work_folder.mkdir(parents=True, exist_ok=True)
    lock = FileLock(work_folder / "lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        progress("Waiting for another build", 0, 1)
        lock.acquire()
    try:
        for name in FOLDERS:
            swap.recover(out / name, work_folder / f"old-{name}")
        yield work_folder
    finally:
        shutil.rmtree(work_folder / "scratch", ignore_errors=True)
        lock.release()


def _is_current(out: Path, manifest_json: bytes | None) -> bool:
    """`manifest_json` is the manifest of an earlier build from the same inputs."""
    if manifest_json is None:
        return False
    listed, itself = json.loads(manifest_json), {manifest.NAME: digest(manifest_json)}
    return all(
        file_digest(out / folder / name) == expected
        for folder, key in FOLDERS.items()
        for name, expected in (listed[key] | itself).items()
    )


def _rendered(project: Project, settings: Settings, cache: Cache, workers: Workers, progress: Progress) -> "Rendered":
    progress("Comparing and auditing", 0, 1)
    # Imported late, since an up-to-date build needs none of its libraries.
    from gmice_atlas.publishing.rendering import render

    # Outside the project, so that no engine finds settings in the folders above its own.
    with tempfile.TemporaryDirectory(prefix="gmice-atlas-") as folder:
        try:
            return render(project, settings, Path(folder), cache, workers, progress)
        except BaseException as error:
            # No job may outlive its folder.
            workers.close()
            if isinstance(error, BrokenProcessPool):
                mend = "Check the free memory, and build again."
                raise AtlasError("a worker process of the build was killed", mend) from None
            raise


def _publish(site: "Rendered", build_inputs: dict[str, Any], out: Path, work_folder: Path) -> bytes:
    """Swap the new folders in, and return their manifest."""
    contents = {"quarto": site.quarto_project, "site": site.published}
    listed = {FOLDERS[folder]: manifest.digests(files) for folder, files in contents.items()}
    manifest_json = manifest.encode(
        manifest.without_private_inputs(build_inputs, site.private_inputs, site.public_paths) | listed
    )
    if (scratch := work_folder / "scratch").exists():
        shutil.rmtree(scratch)
    for folder, built_files in _files_of_last_build(out, work_folder).items():
        swap.stage(scratch / folder, out / folder, contents[folder] | {manifest.NAME: manifest_json}, built_files)
    for folder in contents:
        swap.swap_in(scratch / folder, out / folder, work_folder / f"old-{folder}")
    (work_folder / manifest.NAME).write_bytes(manifest_json)
    return manifest_json


def _files_of_last_build(out: Path, work_folder: Path) -> dict[str, set[str]]:
    """The files that a build made in each folder. Its own manifest says which; if that is damaged, its copies do."""
    copies = {folder: manifest.read(folder / manifest.NAME) for folder in (out / "site", out / "quarto", work_folder)}
    built_files = {}
    for folder, key in FOLDERS.items():
        its_manifest = copies[out / folder]
        damaged = not its_manifest and (out / folder / manifest.NAME).exists()
        manifests = list(copies.values()) if damaged else [its_manifest]
        built_files[folder] = {
            name for manifest_json in manifests if manifest_json for name in [manifest.NAME, *manifest_json[key]]
        }
    return built_files
