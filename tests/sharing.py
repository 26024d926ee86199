"""Work that many tests would repeat is done once in each process."""

import pickle
from contextlib import nullcontext, suppress
from functools import cache, partial
from pathlib import Path

import jinja2
import typer.main

from gmice_atlas import cli
from gmice_atlas.audit import auditing
from gmice_atlas.cli import publish
from gmice_atlas.files.cache import Cache
from gmice_atlas.pages import site
from gmice_atlas.project import BUNDLED, SOURCES
from gmice_atlas.relations import catalogue
from gmice_atlas.wording import wording_digest


class Memory(Cache):
    """Each test gets a copy of its own."""

    def __init__(self):
        super().__init__(Path())
        self.stored = {}

    def get(self, key):
        return pickle.loads(self.stored[key]) if key in self.stored else None

    def put(self, key, value):
        with suppress(RecursionError):
            self.stored[key] = pickle.dumps(value)


def share_work(patch, pool):
    patch.setattr(catalogue, "_read", _reading_once(catalogue._read))
    patch.setattr(auditing, "_audit_source", _auditing_once(auditing._audit_source))
    patch.setattr(jinja2.Environment, "compile", _compiling_once(jinja2.Environment.compile))
    patch.setattr(cli, "_app", cache(cli._app))
    patch.setattr(typer.main, "get_command", cache(typer.main.get_command))
    patch.setattr(site, "schemas", _once_for_each_wording(site.schemas))
    near = cache(site.places_near)
    patch.setattr(site, "places_near", lambda regions: near(tuple(regions)))
    # As the builds of `--watch` do. A new worker spends longer on its fonts than on a small project's figures.
    patch.setattr(publish, "Pool", lambda: pool)
    patch.setattr(publish, "closing", nullcontext)


def _reading_once(read):
    """No test changes a bundled source, so those need not even be copied."""
    bundled, others = {}, Memory()

    def read_once(path, bibliography, given):
        if path.parent.absolute() != BUNDLED / SOURCES:
            return read(path, bibliography, given if given.folder else others)
        return bundled.get(path) or bundled.setdefault(path, read(path, bibliography, given))

    return read_once


def _auditing_once(audit_source):
    """Only the bundled sources and their copies: a test's own are always audited anew."""
    texts, results = {path.read_text("utf-8") for path in (BUNDLED / SOURCES).iterdir()}, Memory()

    def audit_once(source, *more):
        run = partial(audit_source, source, *more)
        return results.value(auditing._inputs(source, *more), run) if source.document.text in texts else run()

    return audit_once


def _once_for_each_wording(make):
    results = Memory()
    return lambda: results.value([wording_digest()], make)


def _compiling_once(compile_template):
    compiled = {}

    def compile_once(environment, source, name=None, filename=None, **options):
        if options or filename is None:
            return compile_template(environment, source, name, filename, **options)
        if (key := (source, name, filename)) not in compiled:
            compiled[key] = compile_template(environment, source, name, filename)
        return compiled[key]

    return compile_once
