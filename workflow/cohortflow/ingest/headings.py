"""What a column's heading says: a key, a measure, a unit, or the keys of a wide table's column."""

import re
from collections.abc import Collection
from typing import NamedTuple

from cohortflow.ingest import labels
from cohortflow.ingest.labels import TOTAL, fold, vocabulary
from cohortflow.units import SCALES

_KEY_NAMES = vocabulary(
    {
        "year": "year|years|yr|period|time|time period|calendar year|date|reference date|ref date"
        "|jahr|annee|ano|anno|jaar",
        "area": "area|region|county|state|province|district|country|municipality|location|geo"
        "|geography|area name|county name|country or area",
        "group": "group|race|ethnicity|ethnic group|population group",
        "sex": "sex|gender|sexe|sexo|sesso|geschlecht|geslacht",
        "age": "age|ages|x|age x|age group|age groups|agegroup|agegrp|age grp|age band|age class"
        "|age range|age interval|age years|age in years|age group years|exact age|age of mother"
        "|mother s age|mothers age|maternal age|age of woman|five year age groups|single year ages"
        "|alter|altersgruppe|edad|idade|eta|leeftijd|groupe d age|grupo de edad",
        "age_width": "age width",
        "year_width": "year width",
        "marital_status": "marital status|marital|marsta",
        "husband_age": "husband age|age of husband|husband s age|groom age|age of groom"
        "|husband|groom",
        "wife_age": "wife age|age of wife|wife s age|bride age|age of bride|wife|bride",
    }
)
# Tried in order, on a heading or a title without its unit.
_MEASURES = {
    "qx": r"\bn?q ?x\b|probabilit",
    "mx": r"\bn?m ?x\b|\bdeath rates?\b|\bdeaths per\b|\basdr\b|central (mortality )?rate",
    "asfr": r"\basfr\b|\bn?f ?x\b|fertility|\bbirth rates?\b|\bbirths per\b",
    "males_per_female": r"sex ratio|\bsrb\b|\b(males?|boys?) per (females?|girls?)\b",
    "net_migration": r"\bnet ?migra|\bnetmig\b|^migra(tion|nts)$",
    "events": r"\b(deaths|births)\b",
    "couples": r"\b(couples|marriages|divorces)\b",
    "persons": r"\bpop(ulation|estimate)?\b|\b(persons|people|residents|inhabitants)\b",
}
_FILLER = re.compile(
    r"\b(n?[mqf] ?x|asfr|pop|population|popestimate|estimates?|persons|people|residents|count"
    r"|number|of|in|per|value|rates?|deaths?|births?|fertility|mortality|net|migration|migrants"
    r"|probability|year|sexes|couples|marriages|divorces)\b"
)
_PER = re.compile(
    r"\bper:?[ -]?(100[,. ']?000|10[,. ']?000|1[,. ']?000|100|thousand|100k)"
    r"(?![\d,.]\d|\d|[ ']000)"
)
_PER_WORDS = {"thousand": "1000", "100k": "100000"}
# 'Rounded to thousands' and 'thousands of visitors' state no unit.
_AS_UNIT = r"(?<!\d )(?<!\bto )(?<!nearest )\b"
_OF_PERSONS = r"\b(?! of (?!persons|people|inhabitants|residents|couples|migrants))"
_PERSONS = "(?:persons|people|inhabitants|residents)"
# A scale that stands alone: 'Unit: thousand', '(1,000 persons)'. Not '5 thousand persons'.
_ALONE = (
    r"(?:^|(?<=[(\[])|(?<=[,:] )|(?<=:)|(?<=\bin )|(?<=\bunit ))(?:{})(?: "
    + _PERSONS
    + r")?(?=$|[)\],;])"
)
_UNKNOWN_UNIT = re.compile(
    r"\bper:? (?:(?:1 )?million|10{0,2}(?:[,. ']?000){2,}|(?:ten|hundred) thousand)\b"
    rf"|\bin (?:tens|hundreds|lakhs|crores)\b|\(hundreds\)"
    rf"|(?:\bunits?:? |\bin |\()(?:100|100?[,. ]?000|ten thousand) {_PERSONS}(?=$|[)\],;])"
)
_UNIT_PHRASES = {
    "thousands": rf"{_AS_UNIT}thousands{_OF_PERSONS}|\bin thousand\b|\(thousand\b|\bths\b"
    r"|(?<![\d,.])'?000'?s\b|\('?000\)|(?<!\d)'000|\(1[,. ]?000s?\)|\b(tausend|milliers)\b"
    r"|\b(in|x) ?1[,. ]?000s?\b(?![,.]?\d| (?!persons|people)[a-z])|"
    + _ALONE.format(rf"thousand|1[,. ]?000(?= {_PERSONS})"),
    "millions": rf"{_AS_UNIT}millions{_OF_PERSONS}|\bin million\b|" + _ALONE.format("million"),
    "percent": r"^percent\b|\bpercent$|\(per ?cent\)|\bin per ?cent\b|(?<![\d ])%|(?<!\d) %|^%",
    "per_1000": r"‰|\bper mille\b",
}


class Heading(NamedTuple):
    """A column of values, as far as its heading describes it."""

    keys: dict[str, str]
    measure: str | None
    unit: str | None
    # Whether the heading says nothing else.
    understood: bool


def words(text: str) -> str:
    """Return a heading's words, in lower case and without punctuation."""
    return " ".join(re.findall(r"[^\W_]+", fold(text)))


def key_name(heading: str) -> str | None:
    """Return the key that a heading names: 'Age of mother' names `age`."""
    return _KEY_NAMES.get(words(heading))


def split_unit(text: str) -> tuple[str, str | None]:
    """Return the text without its unit, and the unit as a key of SCALES."""
    text = fold(text.replace("’", "'"))
    if match := _PER.search(text):
        digits = _PER_WORDS.get(match[1]) or re.sub(r"\D", "", match[1])
        return _PER.sub("per", text), f"per_{digits}"
    for unit, phrase in _UNIT_PHRASES.items():
        if re.search(phrase, text):
            return re.sub(phrase, " ", text), unit
    return text, None


def unknown_unit(text: str) -> str | None:
    """Return the words in which a text states a unit that SCALES does not have."""
    match = _UNKNOWN_UNIT.search(fold(text))
    return match[0].strip("()") if match else None


def is_count_unit(unit: str) -> bool:
    """Whether a unit scales counts (thousands) rather than rates (per 1,000)."""
    return SCALES[unit] > 1


def measure_name(text: str) -> str | None:
    """Return the measure that a heading or title names, if any."""
    text = words(split_unit(text)[0])
    return next((name for name, sign in _MEASURES.items() if re.search(sign, text)), None)


def describe(heading: str, keys: Collection[str]) -> Heading:
    """Read a heading such as 'Males 2020 (thousands)', looking only for the given keys."""
    measure = measure_name(heading)
    text, unit = split_unit(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", heading))
    if "age" in keys and (age := labels.parse_age(heading)) and age != TOTAL:
        return Heading({"age": age}, None, None, True)
    if "year" in keys and (year := labels.parse_year(heading)):
        return Heading({"year": year}, None, None, True)
    text = re.sub(r"(?<=[a-z])(?=\d)|[(),:/.\[\]]", " ", text).replace("never married", "single")
    text = _FILLER.sub(" ", text)
    found: dict[str, str] = {}
    rest: list[str] = []
    is_total = False
    for word in text.split():
        meanings = {
            "sex": labels.parse_sex(word),
            "marital_status": labels.parse_status(word),
            "year": labels.parse_year(word),
        }
        key = next((key for key in meanings if key in keys and meanings[key]), None)
        if meanings["sex"] == TOTAL:
            is_total = True
        elif key and key not in found:
            found[key] = str(meanings[key])
        elif word != "-" or rest:
            rest.append(word)
    if "age" in keys and (age := labels.parse_age(" ".join(rest))):
        found["age"], rest = age, []
    understood = not set(rest) - {"age", "ages"} and bool(found or measure or is_total)
    return Heading(found, measure, unit, understood)
