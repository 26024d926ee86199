"""Every sentence can be found from the code by its whole name, and the reverse."""

import json
import re

import yaml
from conftest import ROOT

from gmice_atlas.pages import json_schemas

FILES = {path.stem: yaml.safe_load(path.read_text("utf-8")) for path in (ROOT / "templates/sentences").glob("*.yaml")}
# These go by the names of the keys of a YAML file.
KEYS = FILES.pop("keys")
SENTENCES = {f"{topic}.{key}": text for topic, sentences in FILES.items() for key, text in sentences.items()}
CODE = "\n".join(path.read_text("utf-8") for path in (ROOT / "src").rglob("*.py"))


def test_each_sentence_is_used_and_each_use_exists():
    used = set(re.findall(rf"""["']((?:{"|".join(FILES)})\.(?!qmd|json|csv|js")[\w-]+)["']""", CODE))
    assert (used - SENTENCES.keys(), SENTENCES.keys() - used) == (set(), set())
    assert re.findall(rf"""f["'](?:{"|".join(FILES)})\.[\w-]*\{{(?!suffix).*""", CODE) == []


def test_each_description_of_a_key_is_used(monkeypatch):
    used = set()
    monkeypatch.setattr(json_schemas, "say", lambda name: used.add(name) or name)
    assert all(map(json.loads, json_schemas.schemas().values()))
    assert used == {f"keys.{key}" for key in KEYS}


def test_no_sentence_states_a_threshold_of_its_own():
    """A rule's number comes through a blank, so that the two cannot drift apart."""
    with_numbers = {
        name for name, text in SENTENCES.items() if re.search(r"(?<![\w.±−-])\d[\d.]* ?(%|degree|km|times)", text or "")
    }
    assert with_numbers == set()
