"""Work that many tests would repeat is done once."""

import pickle
import re
import shutil
from concurrent.futures import Future
from contextlib import nullcontext
from functools import cache, partial
from pathlib import Path

import jinja2
import typer.main
from conftest import contents
from imports import modules_behind

from gmice_atlas import cli, project, wording
from gmice_atlas.audit import auditing
from gmice_atlas.cli import publish
from gmice_atlas.files.cache import ObjectCache
from gmice_atlas.files.hashes import digest
from gmice_atlas.pages import site
from gmice_atlas.project import BUNDLED, BUNDLED_SOURCES
from gmice_atlas.publishing import manifest, workers
from gmice_atlas.publishing.engines import embedded, typesetting
from gmice_atlas.publishing.workers import Pool, draw
from gmice_atlas.relations import catalogue

# Taken before `share_work` replaces them.
READ, TYPST_SOURCE = catalogue._read, embedded.typst_source


class Memory(ObjectCache):
    """Each test gets a copy of its own."""

    def __init__(self):
        super().__init__(Path())
        self.stored = {}

    def get(self, key):
        return self.stored.get(key)

    def put(self, key, content):
        self.stored[key] = content


class PoolWithMemory(Pool):
    """Knows a figure, a page or a PDF by all that its job can read, so a build's own cache keys are still on trial."""

    def __init__(self, results):
        super().__init__()
        self.results = results

    def start(self):
        super().start()
        return self

    def submit(self, job, *arguments):
        read_by = {
            draw: _read_by_matplotlib,
            embedded.render_page: _read_by_pandoc,
            typesetting.typeset: _read_by_typst,
        }
        key = self.results.key([job.__name__, *read_by[job](*arguments)])
        if stored := self.results.get(key):
            (future := Future()).set_result(pickle.loads(stored))
        else:
            (future := self._executor.submit(job, *arguments)).add_done_callback(partial(self._keep, key))
        return future

    def _keep(self, key, future):
        if not (future.cancelled() or future.exception()):
            self.results.put(key, pickle.dumps(future.result()))


def kept_between_runs(folder):
    """For figures, pages and PDFs. They last until a library changes, or the code that draws and renders."""
    code = sorted(modules_behind(workers.__name__, embedded.__name__, typesetting.__name__))
    own = folder / digest(repr(manifest.tools() | {"code": ""}), *(path.read_bytes() for path in code))
    for outdated in set(folder.iterdir()) - {own}:
        shutil.rmtree(outdated, ignore_errors=True)
    return ObjectCache(own)


def _read_by_matplotlib(chart, formats):
    return [pickle.dumps((chart, formats))]


def _read_by_pandoc(folder, page):
    cites = "--bibliography=references.bib" in embedded._arguments(folder, page)
    names = [page, *["references.bib"] * cites, *embedded.ENGINE_FILES]
    return [*names, *((folder / name).read_bytes() for name in names)]


def _read_by_typst(folder, source, epoch):
    """The whole folder, but for the documents that other jobs are setting in it."""
    files = {name: content for name, content in contents(folder).items() if not Path(name).match("document-*.typ")}
    return [source, str(epoch), repr(manifest.digests(files))]


def share_work(patch, pool, results, every_audit):
    """`results` is the cache of all the processes of one run."""
    patch.setattr(project, "yaml_files", _listing_once(project.yaml_files))
    patch.setattr(catalogue, "_read", _reading_once(catalogue._read))
    patch.setattr(wording, "Document", _once_if_bundled(wording.Document))
    patch.setattr(auditing, "_audit_source", _auditing_once(auditing._audit_source, results, every_audit))
    patch.setattr(jinja2.Environment, "compile", _compiling_once(jinja2.Environment.compile))
    patch.setattr(embedded, "typst_source", _translating_once(embedded.typst_source, pool.results))
    patch.setattr(cli, "_app", cache(cli._app))
    patch.setattr(typer.main, "get_command", cache(typer.main.get_command))
    patch.setattr(site, "schemas", _once_for_each_wording(site.schemas))
    near = cache(lambda regions, terms, places_near=site.places_near: places_near(regions, dict(terms)))
    patch.setattr(site, "places_near", lambda regions, terms: near(tuple(regions), tuple(terms.items())))
    # As the builds of `--watch` do. A new worker spends longer on its fonts than on a small project's figures.
    patch.setattr(publish, "Pool", lambda: pool)
    patch.setattr(publish, "closing", nullcontext)


def _listing_once(yaml_files):
    bundled = yaml_files(BUNDLED_SOURCES)
    return lambda folder, *more: dict(bundled) if folder == BUNDLED_SOURCES else yaml_files(folder, *more)


def _reading_once(read):
    """No test changes a bundled source, so those need not even be copied."""
    bundled, others = {}, Memory()

    def read_once(path, bibliography, given):
        if path in bundled:
            return bundled[path]
        if path.parent.absolute() == BUNDLED_SOURCES:
            return bundled.setdefault(path, read(path, bibliography, given))
        return read(path, bibliography, given if given.folder else others)

    return read_once


def _once_if_bundled(read):
    read_once = cache(read)
    return lambda path: read_once(path) if path.is_relative_to(BUNDLED) else read(path)


def _auditing_once(audit_source, results, every_audit):
    """Unless `every_audit`, only the bundled sources and their copies."""
    texts = {path.read_text("utf-8") for path in BUNDLED_SOURCES.iterdir()}

    def audit_once(source, atlas, *more):
        run = partial(audit_source, source, atlas, *more)
        if not (every_audit or source.document.text in texts):
            return run()
        # Unlike a build, a test may audit part of a file, or beside a broken one.
        inputs = [repr([list(source.entry.claims), list(atlas.broken)]), *_read_by_the_audit(source, atlas, *more)]
        return results.value(inputs, run)

    return audit_once


def _read_by_the_audit(source, atlas, peers, explained):
    """Its file, those that its statements name, and its peers' medians."""
    yield from ("audit", str(explained), *_wording())
    for name in (source.id, *sorted(set(re.findall(r"([\w.-]+)/", repr(source.entry.claims))))):
        yield from (name, atlas.sources[name].document.text if name in atlas.sources else "")
    yield repr([peers.medians(relation) for relation in source.relations.values()])


def _wording():
    return [f"{each.path.stem} {each.text}" for each in dict.fromkeys((wording._IN_USE.get() or {}).values())]


def _translating_once(typst_source, results):
    def translate_once(folder, page):
        inputs = ["typst", (folder / "style.typ").read_bytes(), *_read_by_pandoc(folder, page)]
        return results.value(inputs, partial(typst_source, folder, page))

    return translate_once


def _once_for_each_wording(make):
    results = Memory()
    return lambda: results.value(_wording(), make)


def _compiling_once(compile_template):
    compiled = {}

    def compile_once(environment, source, name=None, filename=None, **options):
        if options or filename is None:
            return compile_template(environment, source, name, filename, **options)
        if (key := (source, name, filename)) not in compiled:
            compiled[key] = compile_template(environment, source, name, filename)
        return compiled[key]

    return compile_once
