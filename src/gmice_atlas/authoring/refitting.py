"""Fits a source file's relations to their data again, and changes only what follows from those."""

import re
import shutil
from dataclasses import dataclass, replace
from typing import Any

from gmice_atlas.analysis.observed.fitting import Fit, derive
from gmice_atlas.analysis.observed.recorded_fits import RecordedFit
from gmice_atlas.authoring.fitted_entry import (
    editable_values,
    equation_text,
    mark_of,
    marks_of,
    means_table,
    relation_keys,
)
from gmice_atlas.errors import AtlasError
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.files.yaml_edits import Keys, with_value
from gmice_atlas.relations.gmice import Gmice
from gmice_atlas.relations.source import Source


@dataclass(frozen=True)
class Refitted:
    """`kept` has the author's own values that the fit would have changed, with what it gives for each."""

    id: str
    equation: str
    kept: dict[str, str]


def refit(source: Source) -> list[Refitted]:
    """Renews, in its file, the relations whose data or options have changed, and returns those."""
    editor, renewed = _Editor(source), []
    for name in (name for name, entry in source.entry.relations.items() if entry.fit and name in source.relations):
        recorded = RecordedFit(source, relation := source.relations[name])
        if data := recorded.new_data():
            with source.document.at(*recorded.keys):
                fit = replace(derive(data.pairs, recorded.options).fit, scale=data.scale)
            renewed.append(Refitted(relation.id, equation_text(fit), editor.renew(relation, fit, data.seen)))
    if renewed:
        editor.save()
    return renewed


class _Editor:
    def __init__(self, source: Source) -> None:
        self.source, self.text = source, source.document.text

    def _set(self, keys: Keys, value: Any) -> None:
        self.text = with_value(self.text, keys, value)

    def renew(self, relation: Gmice, fit: Fit, seen: str) -> dict[str, str]:
        """Returns what the fit gives for the values that are kept."""
        at, new = ("relations", relation.name), relation_keys(fit)
        written = self.source.document.content["relations"][relation.name]
        constants = {each.name for each in relation.equations.constants} if relation.equations else set()
        # An equation in the fit's own letters may be spelt as the author likes.
        if constants != new["coefficients"].keys():
            for key in ("equation", "segments"):
                self._set([*at, key], new.get(key))
        if relation.quantity.factor(relation.printed_unit) != 1:
            self._set([*at, "unit"], new["unit"])
        self._set([*at, "coefficients"], new["coefficients"])
        for name in ("M", "R", "S"):
            if (name in relation.parameters) != (name in new.get("parameters", ())):
                self._set([*at, "parameters", name], new.get("parameters", {}).get(name))
        if relation.parameters and "parameters" not in new:
            self._set([*at, "parameters"], None)
        self._renew_sigmas(at, written.get("sigma"), new.get("sigma", []))
        if means := relation.entry.means:
            self._renew_means(at, means.table, fit)
        self._set([*at, "fit", "seen"], seen)
        self._set([*at, "fit", "wrote"], marks_of(fit))
        return self._renew_editable(relation, fit, relation.entry.fit.wrote if relation.entry.fit else "")

    def _renew_sigmas(self, at: Keys, written: Any, new: list[dict[str, Any]]) -> None:
        """Each by its kind, so that the author's notes on them, and further ones, stay."""
        values = {each["kind"]: each["value"] for each in new}
        listed = written if isinstance(written, list) else [written]
        kinds = [
            each.get("of", "intensity") == "intensity" and each.get("kind") if isinstance(each, dict) else None
            for each in listed
        ]
        if values.keys().isdisjoint(kinds) or ("bin means" in kinds and "bin means" not in values):
            self._set([*at, "sigma"], new or None)
            return
        for index, kind in enumerate(kinds):
            if kind in values:
                self._set(
                    [*at, "sigma", index, "value"] if listed is written else [*at, "sigma", "value"], values[kind]
                )

    def _renew_means(self, at: Keys, table: str, fit: Fit) -> None:
        if fit.bins:
            self._set(["tables", table, "rows"], means_table(fit)["rows"])
        else:
            self._set([*at, "means"], None)
            self._set(["tables", table] if len(self.source.tables) > 1 else ["tables"], None)

    def _renew_editable(self, relation: Gmice, fit: Fit, marks: str) -> dict[str, str]:
        """Only a value that is still as the last fit wrote it. Without `marks` of that fit, every one."""
        kept = {}
        for name, new in editable_values(fit).items():
            keys, now = self._place_of(relation, name)
            if now == new or mark_of(name, new) in marks or not keys:
                continue
            if not marks or mark_of(name, now) in marks:
                self._set(keys, new)
            elif (
                name == "records" and (count := re.search(r"\d+ pairs", str(now))) and mark_of(name, count[0]) in marks
            ):
                self._set(keys, str(now).replace(count[0], str(new), 1))
            else:
                kept[name] = new or NOT_STATED
        return kept

    def _place_of(self, relation: Gmice, name: str) -> tuple[Keys, object]:
        """The keys and the text of an editable value. A parameter that the relation did not have has none."""
        head, at = self.source.document.content, ("relations", relation.name)
        written = head["relations"][relation.name]
        if name in ("M", "R"):
            parameter = (written.get("parameters") or {}).get(name)
            return (
                ([*at, "parameters", name, "range"], parameter.get("range"))
                if isinstance(parameter, dict)
                else ([], None)
            )
        is_in_head = name in head and name not in written and len(self.source.relations) == 1
        return [name] if is_in_head else [*at, name], written.get(name, head.get(name))

    def save(self) -> None:
        """In one step, and only if the result can be read."""
        path = self.source.path.resolve()
        try:
            Source(path, text=self.text)
        except AtlasError as error:
            cause = f"the new fit does not suit the rest of the file, which is left as it was: {error.cause}"
            raise AtlasError(
                cause, "Undo that edit, or write a new file with `fit --write`.", self.source.path
            ) from None
        line_end = "\r\n" if b"\r\n" in path.read_bytes() else "\n"
        (scratch := path.with_name(f".{path.name}.new")).unlink(missing_ok=True)
        scratch.write_text(self.text, "utf-8", newline=line_end)
        shutil.copymode(path, scratch)
        scratch.replace(path)
