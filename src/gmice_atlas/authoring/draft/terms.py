"""The words and symbols that show a text to be about intensity or motion, whether or not it can be read."""

import re

# Neither end of a symbol touches a letter, though it may touch a digit or a subscript.
_START, _STOP = r"(?<![^\W\d])(?<!_)", r"(?![^\W\d_])"
_SCALES = r"MMI?|MSK|MCS|EMS|JMA"
INTENSITY_SYMBOL = re.compile(
    rf"{_START}(?:I(?i:{_SCALES}|s|max|obs|inst)?|MMI|MSK|MCS|EMS|C[DI]I|Int|[Ii]ntensity){_STOP}(?!_?\(?(?:[aAH0o]|\d)\b)"
)
MOTION_SYMBOL = re.compile(
    rf"(?:{_START}|(?<=log)|(?<=Log)|(?<=ln)|(?<=lg))"
    r"(?:(?i:P ?G ?[AVD]|P ?H ?[AV])|PGM|GMP|P?SA|Sa|PSV|CAV|EPA|I_?[aAH]|AI"
    rf"|[aAvV]_?(?:max|[hHp])|a_v){_STOP}|(?:[Ll]og|lg|ln)(?:_?10)? ?\(? ?[aAvVY]\b"
)
INTENSITY_WORD = re.compile(r"(?i:intensi[td]|интенсивн|балл|şiddet|烈度|震度|\b(?:MMI|MSK|MCS|EMS)\b)")
MOTION_WORD = re.compile(
    r"(?i:ac+el+era|accéléra|veloci[td]|vitesse|beschleunig|ускорен|ivme|加速度|arias|housner)|\b(?:PG[AVD]|PSA|CAV)\b"
)
LOGARITHM = re.compile(r"(?<![a-z])(?:[Ll]og|LOG|[lI]g|[Ll]n|exp)(?![a-z]{2})")
UNIT = re.compile(
    r"(?<![^\W\d])(?:[cm]?m(?: ?/ ?s(?:ec)?(?:/s(?:ec)?|\^\(2\)|\^?[2²])?|[ .*]?s(?:ec)?\^?\(?-[12]\)?)?"
    r"|[Gg]als?|% ?g|g)(?![\w/^◌]|\.[a-z]\.)"
)
EQUATION_NUMBER = r"\( ?((?:[A-ZА-Я]\.?\d|[1-9])\d?(?:[.-]\d\d?)?[a-z]?) ?\)"
# The words that open a condition, and those that open an explanation of the symbols.
FOR = "for|if|when|si|se|para|per|pour|pentru|für|wenn|dla|при|для|если"
WHERE = "where|with|in which|here|donde|dove|onde|unde|où|avec|con|wobei|mit|gdzie|burada|где|здесь|式中|其中"
# Four letters that are no function, or a short word of English or of a neighbouring language.
PROSE_WORD = re.compile(
    r"(?<![\w\\])(?<!_[({])(?!(?i:log|lg|ln|exp|sqrt|intensity)|[aAvVI]max|I(?:mcs|msk|ems|obs))"
    r"(?:[^\W\d_][a-zà-ÿа-яё]{3,}|[а-яё]{2,}|[\u4e00-\u9fff]+"
    r"|(?i:the|and|for|are|was|of|to|on|by|we|et|la|le|el|de|en|un|der|die|und|per|con|que)|is|in|at|as|or|if)(?!\w)"
)


def names_both(text: str) -> bool:
    """Whether the text mentions an intensity and a ground motion."""
    has_intensity = INTENSITY_WORD.search(text) or INTENSITY_SYMBOL.search(text)
    return bool(has_intensity and (MOTION_WORD.search(text) or MOTION_SYMBOL.search(text)))


def may_matter(page: str, has_table: bool) -> bool:
    """Whether a page, in any reading of its signs, may hold a relation, a table for one, or the meaning of log."""
    if re.search(r"(?i)\blog(arithms?)? (here )?(is|are|denotes|means|stands)", page):
        return True
    if has_table and (MOTION_SYMBOL.search(page) or names_both(page)):
        return True
    for motion in MOTION_SYMBOL.finditer(page):
        near = page[max(0, motion.start() - 80) : motion.end() + 80]
        if INTENSITY_SYMBOL.search(near) and (LOGARITHM.search(near) or re.search(r"\d[.,·]\d", near)):
            return True
    is_numbered = re.search(r"(?m)\(\w?\.?\d+[a-z]?\)\s*$", page) and LOGARITHM.search(page)
    return bool(is_numbered and names_both(page))


def respelled(text: str) -> str:
    """With the names and units that the catalogue knows."""
    # An equation editor spaces the letters of a name as it does those of a product.
    names = r"P ?G ?[AVD]|M ?M ?I|M ?C ?S|M ?S ?K|E ?M ?S|C ?A ?V|P ?S ?A|S ?A(?= ?[(_])"
    text = re.sub(rf"(?<![A-Z])(?:{names}){_STOP}", lambda name: name[0].replace(" ", ""), text)
    # The intensity at a site, under any subscript but those of the epicentre, of a motion and of a scale.
    text = re.sub(rf"(?<![^\W\d])(I|MMI)_(?!(?:[0oOeEaAH]|max|(?i:{_SCALES})\d*)\b)[^\W_]+", r"\1", text)
    text = re.sub(r"(?<=[\d(*=+])( ?)Is\b|\bIs(?= ?=)", r"\1I", text)
    return re.sub(rf"(?<![^\W\d])(см|мм|м)(/с)?(?:ек)?{_STOP}", _latin_unit, text)


def _latin_unit(unit: re.Match[str]) -> str:
    return unit[1].replace("с", "c").replace("м", "m") + ("/s" if unit[2] else "")
