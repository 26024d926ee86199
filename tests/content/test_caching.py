"""What the caches keep, and for whom."""

from conftest import DRAFT, ROOT, write
from pytest import approx
from world import ALPHA, BETA

import gmice_atlas
from gmice_atlas.files import cache as caching
from gmice_atlas.files.cache import Cache, ObjectCache, packed, unpacked
from gmice_atlas.pages.site import Site
from gmice_atlas.project import Project


def test_a_site_holds_no_table_of_pairs_once_its_page_is_made(world):
    world.comparison(relations=[ALPHA, BETA])
    site = Site(Project(world.folder), ["html"], None)
    assert any("pairwise.csv" in page.downloads for page in site.comparison_pages)
    assert not any("pairs" in vars(selection) for each in site.comparisons for selection in each.selections)


def test_files_come_back_from_their_pack():
    files = {"svg": b"<svg/>", "png": b"\x89PNG\n"}
    assert unpacked(packed(files)) == files


def test_another_installations_entry_is_passed_over_even_under_our_key(tmp_path, monkeypatch):
    ours = Cache(tmp_path, "salt")
    monkeypatch.setattr(caching, "_installation", lambda: "elsewhere")
    theirs = Cache(tmp_path, "salt")
    key = ours.key(["a"])
    assert theirs.key(["a"]) != key
    theirs.put(key, b"forged")
    assert (theirs.get(key), ours.get(key)) == (b"forged", None)


def test_an_entry_is_not_written_through_a_link(tmp_path):
    cache, other = Cache(tmp_path), write(tmp_path / "other", "mine")
    (tmp_path / (key := cache.key(["a"]))).symlink_to(other)
    cache.put(key, b"result")
    assert (cache.get(key), other.read_text()) == (b"result", "mine")


def test_a_damaged_or_unwritable_cache_costs_only_time(tmp_path):
    cache = ObjectCache(tmp_path / "cache", "salt")
    assert [cache.value(["a"], lambda: "first"), cache.value(["a"], lambda: "second")] == ["first", "first"]
    assert ObjectCache(cache.folder, "other code").value(["a"], lambda: "third") == "third"
    cache.prune()
    (entry,) = cache.folder.iterdir()
    write(entry, entry.read_bytes().replace(b"first", b"fir5t"))
    assert cache.value(["a"], lambda: "fourth") == "fourth"
    assert ObjectCache(entry / "under a file").value(["a"], lambda: "fifth") == "fifth"


def test_the_users_cache_holds_the_bundled_sources_and_nothing_of_theirs(draft, tmp_path, monkeypatch):
    monkeypatch.setenv("GMICE_ATLAS_CACHE", str(tmp_path / "users"))
    for _ in range(2):
        assert gmice_atlas.load(draft(DRAFT.replace("Draft", "Confidential")))["wald1999/pga"].intensity(100) == approx(
            5.66
        )
    kept = [path.read_bytes() for path in (tmp_path / "users").glob("*/*")]
    assert len(kept) == len(list(ROOT.glob("data/relations/*.yaml")))
    assert not any(b"Confidential" in content for content in kept)
