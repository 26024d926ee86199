"""The whole message, with its line, for each fault of a source file; and how unusual but sound files are understood."""

import pytest
from conftest import write
from outlines import rounded

from gmice_atlas import AtlasError
from gmice_atlas.relation import Relation
from gmice_atlas.relations.records import formulas, relation_row
from gmice_atlas.relations.source import Source

HEAD = "format: 1\nlabel: Draft\nscale: MMI\nevidence: paper\n"
LINE, UPPER = "I = 3*log10(PGA)", "I = 4*log10(PGA) - 2"
TABLE = "tables: {t: {where: Table 1, columns: [Y, a, b, unit], rows: [[PGA, 1.0, 2.0, g], [PGV, 3.0, 4.0, cm/s]]}}\n"
MEANS = "tables: {t: {where: Table 1, columns: [I, n, x, none], rows: [[IV, 2, 10, ~], [V, 0, -1, ~]]}}\n"
FROM_TABLE = "equation: I = a + b*log10(Y)"


def pga(*keys, top="", measure="PGA", unit="cm/s2", name="pga"):
    own = [f"measure: {measure}"] * bool(measure) + [f"unit: {unit}"] * bool(unit) + list(keys)
    return f"{HEAD}{top}relations:\n  {name}:\n" + "".join(f"    {key}\n" for key in own)


def line(*keys, **more):
    return pga(f"equation: {LINE}", *keys, **more)


def equation(text, *keys, **more):
    return pga(f"equation: {text}", *keys, **more)


def segments(*each):
    return pga("segments:", *(f"  - {segment}" for segment in each))


def bands(*each):
    return pga("bands:", *(f"  - {{{band}}}" for band in each))


def claim(text):
    return line() + f"claims:\n  mine: {{where: Text, {text}}}\n"


FAULTS = {
    "two documents": line() + "---\nformat: 1\n",
    "too deep": line("note: " + "[" * 40 + "]" * 40),
    "alias without anchor": line("note: *star"),
    "escaped control character": line('note: "a\\bc"'),
    "control character": line("note: a\x07c"),
    "key that is no text": line("{a: 1}: 2"),
    "merging a word": line("<<: word"),
    "LaTeX in double quotes": pga('equation: "I = 3 \\log PGA"'),
    "no-break space": line().replace("    unit", "\u00a0\u00a0\u00a0\u00a0unit"),
    "colon in text": line("note: see: this"),
    "tab": line().replace("    unit", "\tunit"),
    "no keys": "- a\n- b\n",
    "later format": line().replace("format: 1", "format: 2"),
    "key twice": line("unit: g"),
    "unknown key": line("vlaid: IV-VIII"),
    "no label": line().replace("label: Draft\n", ""),
    "no scale": line().replace("scale: MMI\n", ""),
    "unknown scale": line().replace("MMI", "Richter"),
    "unknown evidence": line().replace("evidence: paper", "evidence: hearsay"),
    "year out of range": line(top="year: 99\n"),
    "list for one value": line("where: [a, b]"),
    "decimal comma in braces": line("sigma: {value: 0,7}"),
    "word for a list": pga("bands: many"),
    "no relations": HEAD,
    "no form": pga("valid: IV-VIII"),
    "two forms": line("points: [[4, 10], [5, 20]]"),
    "missing with an equation": line("evidence: missing"),
    "no measure": line(measure=""),
    "unknown measure": line(measure="PGX"),
    "no unit": line(unit=""),
    "two units for one measure": line(unit="[g, cm/s]"),
    "own measure that is known": line(top="measures: {PGA: g}\n"),
    "name that cannot be an id": line(name="my pga"),
    "unknown counterpart": line("counterpart: pgx"),
    "unknown base": line("log: 2"),
    "blank": line('valid: "???"'),
    "reserved name": equation("I = unit*log10(PGA)", "coefficients: {unit: 3}"),
    "unused coefficient": line("coefficients: {a: 3}"),
    "unused parameter": line("parameters: {M: {}}"),
    "measure as a parameter": line("parameters: {PGA: {}}"),
    "error given twice": equation("I = a*log10(PGA)", "coefficients: {a: {value: 3 ± 0.1, se: 0.2}}"),
    "default that is no level": equation(f"{LINE} + S", "parameters: {S: {levels: {rock: 0}, default: mud}}"),
    "range in another unit": equation(f"{LINE} + R", "parameters: {R: {unit: km, range: 1-100 mi}}"),
    "reversed range of a parameter": equation(f"{LINE} + M", "parameters: {M: {range: [7, 4]}}"),
    "range of one number": equation(f"{LINE} + M", "parameters: {M: {range: 5}}"),
    "too long": equation(LINE + " + 0.1" * 400),
    "too nested": equation("I = " + "(" * 150 + "log10(PGA)" + ")" * 150),
    "unknown name": equation(f"{LINE} + zeta"),
    "unknown function": equation("I = 3*sin(PGA)"),
    "no equals sign": equation("3*log10(PGA)"),
    "unclosed bracket": equation("I = 3*log10(PGA"),
    "dangling sign": equation(f"{LINE} +"),
    "no motion": equation("I = 3"),
    "name as a function's power": equation("I = 3*log10^M(PGA)"),
    "negative power of a function": equation("I = 3*log10^-1(PGA)"),
    "x alone": equation("I = x + log10(PGA)"),
    "no word before a condition": equation("I = 3 log10(PGA) 2 < 3 < 4"),
    "LaTeX nested too deeply": equation("'I = " + r"\mathrm{" * 60 + "PGA" + "}" * 60 + "'"),
    "unknown evidence and no form": pga("evidence: hearsay"),
    "unknown table of means, beside a broken one": line("means: {table: t, intensity: I, motion: x}", top="tables: {t: {rows: []}}\n"),
    "second SA without a period": equation(f"{LINE} + log10(SA)"),
    "not a range": line("valid: mostly"),
    "motions without a unit": line("valid: 10-500"),
    "reversed degrees": line("valid: VIII-IV"),
    "reversed motions": line("valid: 500 ≤ PGA ≤ 10"),
    "ends that cross": line("valid: [from VIII, up to IV]"),
    "one degree": line("valid: V-V"),
    "two lower ends": line("valid: [IV-VIII, from V]"),
    "degree with a unit": line("valid: 3 ≤ I ≤ 9 g"),
    "negative motion": line("valid: PGA ≥ -5"),
    "limit that is no number": equation(f"{LINE} for PGA ≤ M", "parameters: {M: {}}"),
    "two breakpoints": segments(f"{{equation: {LINE}, up_to_motion: 100, up_to_log_motion: 2}}", UPPER),
    "unknown breakpoint": segments(f"{{equation: {LINE}, up_to_motion: t1}}", UPPER),
    "breakpoint at zero": segments(f"{{equation: {LINE}, up_to_motion: 0}}", UPPER),
    "no breakpoint": segments(LINE, UPPER),
    "breakpoint on the last": segments(*[f"{{equation: {LINE}, up_to_motion: {end}}}" for end in (10, 100)]),
    "falling breakpoints": segments(*[f"{{equation: {LINE}, up_to_motion: {end}}}" for end in (100, 10)], UPPER),
    "band without a degree": bands("degree: not stated, from: 1"),
    "open band before the last": bands("degree: V+, from: 1, to: 2", "degree: VI, from: 2"),
    "reversed band": bands("degree: V, from: 2, to: 1"),
    "later band without a start": bands("degree: V, from: 1, to: 2", "degree: VI, to: 4"),
    "skipped degree": bands("degree: V, from: 1, to: 2", "degree: VII, from: 2"),
    "gap between bands": bands("degree: V, from: 10, to: 20", "degree: VI, from: 30"),
    "one point": pga("points: [[4, 10]]"),
    "falling points": pga("points:", "  - [4, 10]", "  - [5, 8]"),
    "combination of nothing": pga("combine: {first: a, then: b, from: VII}"),
    "combination of another measure": line() + "  both: {measure: PGV, combine: {first: pga, then: pga, from: VII}}\n",
    "sigma without a value": line("sigma: {of: intensity}"),
    "sigma of something else": line("sigma: {value: 0.7, of: depth}"),
    "sigma of bands": bands("degree: V, from: 1, to: 2") + "    sigma: 0.7\n",
    "two sigmas alike": line("sigma: [0.7, 0.8]"),
    "sigma of zero": line("sigma: 0"),
    "sigma from no column": pga(FROM_TABLE, "coefficients: {table: t}", "sigma: {column: sd}", top=TABLE, unit="g"),
    "unknown table": pga(FROM_TABLE, "coefficients: {table: u}", top=TABLE),
    "row and column": pga(FROM_TABLE, "coefficients: {table: t, row: PGA, column: a}", top=TABLE),
    "unknown row": pga(FROM_TABLE, "coefficients: {table: t, row: CAV}", top=TABLE),
    "unknown column": pga(FROM_TABLE, "coefficients: {table: t, column: CAV}", top=TABLE),
    "another unit than the table's": pga(FROM_TABLE, "coefficients: {table: t}", top=TABLE),
    "each row under a plain name": pga(FROM_TABLE, "for_each_row: t", top=TABLE, measure="", unit=""),
    "each row with a measure": pga(FROM_TABLE, "for_each_row: t", top=TABLE, name="each"),
    "row that is no measure": pga(FROM_TABLE, "for_each_row: t", top=TABLE.replace("PGV", "Sum"), name="each", measure="", unit=""),
    "short row": pga(FROM_TABLE, "coefficients: {table: t}", top=TABLE.replace(", cm/s]", "]")),
    "columns alike": line(top=TABLE.replace("a, b", "a, a")),
    "empty pasted table": line(top='tables: {t: {rows: ""}}\n'),
    "means without motion": line("means: {table: t, intensity: I}", top=MEANS),
    "means in an unknown column": line("means: {table: t, intensity: I, motion: PGA}", top=MEANS),
    "empty means": line("means: {table: t, intensity: I, motion: none}", top=MEANS),
    "negative mean": line("means: {table: t, intensity: I, motion: x}", top=MEANS),
    "count of zero": line("means: {table: t, intensity: I, log_motion: x, count: n}", top=MEANS),
    "statement without a kind": claim("relation: pga"),
    "statement of an unknown kind": claim("kind: guess"),
    "statements in a broken file": claim("kind: shift, table: u, row: a, before: a, after: b, by_table: t, by_column: a").replace("cm/s2", "cm") + "  other: {where: Text, kind: refit, relation: pgx}\n" + TABLE,
    "field with an unknown name": line(top="field: {relation: pga, energy: M*Z, fault_length: 1, point_source: R, k: 1, gamma: 1, C: 1}\n"),
}  # fmt: skip
SOUND = {
    "natural logarithm": equation("I = 1.5 log PGA", "log: ln"),
    "root and negation": equation("I = -(1 - 0.5*sqrt(PGA)) + 2e-3*PGA", "valid: up to 200 cm/s2"),
    "power of a logarithm": equation("I = 2 log10^2(PGA) + 1", "valid: from 3 gal"),
    "fraction in LaTeX": equation(r"'\mathrm{I} = \frac{\log_{10} \mathrm{PGA} + 0.5}{0.3} \label{a}'", "valid: V+"),
    "equation over two lines": equation(r"'I &= 3 \log_{10} PGA \\ &+ 0.5'"),
    "breakpoint in intensity": segments(f"{{equation: {LINE}, up_to_intensity: VI, where: eq. 1}}", UPPER),
    "strict breakpoint": segments(f"{UPPER} for PGA ≥ 100", f"{LINE} for PGA < 100"),
    "open ranges of parameters": equation(f"{LINE} + 0.1*M + 0.01*R", "parameters: {M: {range: M ≥ 4}, R: {range: up to 100 km, unit: km, default: 10}}"),
    "each row with its counterpart": pga(FROM_TABLE, "for_each_row: t", "counterpart: each-back", top=TABLE, name="each", measure="", unit="")
    + "  each-back: {for_each_row: t, equation: log10(Y) = (I - a)/b}\n",
    "condition after a comma": segments(f"{LINE} , PGA < 100.0", f"{UPPER}; PGA ≥ 100.0"),
    "decimal commas that settle each other": equation("I = 1,500 + 2,5 log10(PGA)"),
    "number times a power": equation("I = 0.5 log10(PGA) 2^2"),
    "own measure and sigma from a table": pga(FROM_TABLE, "for_each_row: t", "sigma: {column: sd}", measure="", unit="", name="each",
        top="measures: {SI: cm}\ntables: {t: {columns: [Y, a, b, sd], rows: [[SI (cm), 3, 2, 0.7 ± 0.1]]}}\n"),
    "own measure": equation("I = 2*log10(SI) + 3", top="measures: {SI: cm}\n", measure="SI", unit=""),
    "sigmas of both variables": line("sigma: {I: 0.7, ln PGA: 0.5}"),
    "bands of several degrees": bands("degree: II-III, to: 1.4", "degree: IV, from: 1.4, to: 3.9", "degree: V+, from: 4.0"),
}  # fmt: skip


@pytest.mark.parametrize("fault", FAULTS)
def test_fault(tmp_path, approve, fault):
    with pytest.raises(AtlasError) as error:
        Source(write(tmp_path / "draft.yaml", FAULTS[fault]))
    approve(error.value)


@pytest.mark.parametrize("name", SOUND)
def test_sound(tmp_path, snapshot, name):
    lines = []
    for relation in Source(write(tmp_path / "draft.yaml", SOUND[name])).relations.values():
        row, settings = relation_row(relation), dict.fromkeys(relation.lacks({}), 5)
        lines += [
            repr(Relation(relation)),
            *(row[key] for key in ("definition", "parameters", "sigmas")),
            relation.bounds,
        ]
        lines += [tex for tex, _ in formulas(relation, tex=True)]
        lines.append(rounded([Relation(relation).intensity([1, 10, 100], outside="allow", **settings).tolist()]))
    assert "\n".join(filter(None, lines)) == snapshot
