"""Ages, sexes, marital statuses and years as people write them, turned into tidy labels."""

import re
import unicodedata
from datetime import date, timedelta

# Labels that no tidy key uses: the sum over a key, and an age that was not stated.
TOTAL = "(total)"
UNKNOWN = "(unknown)"
# Eurostat's open group, which starts where the others end.
OPEN = "(open)"
OLDEST = 150


def vocabulary(words: dict[str, str]) -> dict[str, str]:
    """Turn {meaning: 'word|word'} into {word: meaning}."""
    return {word: meaning for meaning, text in words.items() for word in text.split("|")}


_TOTALS = "total|totals|tot|t|all|sum|insgesamt|gesamt|ensemble|totale|totaal"
SEX_WORDS = vocabulary(
    {
        "male": "male|males|m|man|men|boys|mannlich|manner|homme|hommes|masculin|hombre|hombres"
        "|homens|masculino|maschi|mannen",
        "female": "female|females|f|fem|w|woman|women|girls|weiblich|frauen|femme|femmes|feminin"
        "|mujer|mujeres|mulheres|femenino|feminino|femmine|vrouwen",
        TOTAL: f"{_TOTALS}|both|b|both sexes|all sexes|persons|all persons|people|ambos sexos",
    }
)
STATUS_WORDS = vocabulary(
    {
        "single": "single|sin|never married|nevermarried",
        "married": "married|mar|now married|currently married",
        "widowed": "widowed|wid|widow|widows|widower|widowers",
        "divorced": "divorced|div",
        TOTAL: _TOTALS,
    }
)
_MONTHS = vocabulary(
    {
        "1": "jan|janv|january|ene|gen",
        "4": "apr|april|avr|abr",
        "5": "may|mai|mag|mei",
        "9": "sep|sept|september|set",
        "10": "oct|october|okt|ott|out",
    }
)
# The only usual age groups that a spreadsheet can take for a day and month, or a month and year.
_DATE_LIKE = ((1, 4), (5, 9), (10, 14))
_AGE_FILLER = re.compile(r"(?<![a-z])(ages?d?|years?|yrs?|y|old|of|ans?|anos?|jahren?|jaar|anni)\b")
_AGE_FORMS = (
    (r"(\d+)", "{0}"),
    (r"(\d+) ?(?:-+|to|through|bis|a| ) ?(\d+)", "{0}-{1}"),
    (r"(?:>=|ge) ?(\d+)", "{0}+"),
    (r"(\d+) ?(?:\+|plus|(?:and|or|&) (?:over|older|above|more|up))", "{0}+"),
    (r"(\d+) (?:und (?:mehr|alter)|(?:et|ou) plus|mas|e mais|e piu)", "{0}+"),
    (r"(?:<|lt|under|less than|below|unter|moins d[e']) ?(\d+)", "0-{below}"),
    (r"(?:<=|le) ?(\d+)", "0-{0}"),
    (r"(\d+) (?:and|or) (?:under|younger|less)", "0-{0}"),
    (r"(\d+) (?:to|bis) (?:under|unter) (\d+)", "{0}-{below}"),
    (r"\[(\d+) ?[,;] ?(\d+)\)", "{0}-{below}"),
    # Open at one end; the file's other ages tell which.
    (r"(\d+) ?-", "{0}-"),
)
_YEAR = r"(?:1[5-9]|2[0-9])\d\d"
# A mark that refers to a note, as in '85+ (1)', '85+¹', '2023 [p]' or '2024 (provisional)'.
_FOOTNOTE = re.compile(
    r"(?<=\S) ?(?:[⁰¹²³⁴-⁹†‡]+|[(\[](?:note )?(?:\d|[a-z]|provisional|preliminary|revised)[)\]])$",
    re.IGNORECASE,
)


def fold(text: str) -> str:
    """Drop what does not change a label's meaning: case, accents, spacing, sorts of dash."""
    text = text.replace("≥", ">=").replace("≤", "<=")
    text = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    text = re.sub(r"[\u2010-\u2015\u2212]", "-", text.casefold()).replace("_", " ")
    # Dots indent the Census Bureau's rows; quotes keep a spreadsheet from making dates.
    return " ".join(text.split()).lstrip(".='\" ").rstrip(".*:'\" ")


def is_total(text: str) -> bool:
    """Whether an area or group is named as the sum of the others."""
    return bool(re.fullmatch(r"(grand )?totals?|all( areas| groups| regions)?", fold(text)))


def parse_sex(text: str) -> str | None:
    """Return 'male', 'female' or TOTAL; None for anything else, such as a numeric code."""
    return SEX_WORDS.get(fold(text))


def parse_status(text: str) -> str | None:
    """Return one of the four marital statuses, or TOTAL."""
    return STATUS_WORDS.get(fold(text).replace("-", " "))


def parse_year(text: str) -> str | None:
    """Return '2020' for a year or a date in it, and '2020-2025' for a span."""
    text = fold(_FOOTNOTE.sub("", text))
    if match := re.fullmatch(rf"({_YEAR})/(?:\d\d)?(\d\d)", text):
        following = int(match[1]) + 1
        if following % 100 == int(match[2]):
            return f"{match[1]}-{following}"
    if match := re.fullmatch(r"(\d)[,. ']?(\d{3})(?:[.,]0+)?", text):
        return year if re.fullmatch(_YEAR, year := match[1] + match[2]) else None
    if match := re.fullmatch(rf"({_YEAR}) ?(?:-|to| ) ?({_YEAR}|\d\d)", text):
        end = match[1][: 4 - len(match[2])] + match[2]
        return f"{match[1]}-{end}" if end > match[1] else None
    day = r"(?:\d\d?[-/. ]+\d\d?|\d\d?[-. ]+[a-z]+\.?|[a-z]{3,9}\.? \d\d?,?|mid)"
    match = re.fullmatch(rf"({_YEAR})[-/.]\d\d?[-/.]\d\d?(?:[ t][\d:.]+z?)?", text)
    match = match or re.fullmatch(rf"{day}[-/. ]+({_YEAR})", text)
    return match[1] if match else None


def parse_age(text: str) -> str | None:
    """Return a label such as '0', '1-4' or '85+', or TOTAL, UNKNOWN or OPEN."""
    text = re.sub(r"^(\d+)[.,]0+$", r"\1", fold(_FOOTNOTE.sub("", text)))
    if re.fullmatch(rf"(?:grand )?(?:{_TOTALS})(?:,? (?:all )?ages| population| persons)?", text):
        return TOTAL
    if re.fullmatch(r"(age )?(unk|unknown|not stated|ns|not reported|unspecified)( age)?", text):
        return UNKNOWN
    bare = " ".join(_AGE_FILLER.sub(" ", re.sub(r"^(y|age)(?=\d)", "", text)).split())
    if bare == "open":
        return OPEN
    if match := re.fullmatch(r"(?:>|over|above) ?(1?\d?[0459])", bare, re.ASCII):
        # People write both 'over 84' and 'over 85' for 85+. A wrong guess leaves a gap or overlap.
        bare = f"{int(match[1]) + (int(match[1]) % 5 == 4)}+"
    for pattern, form in _AGE_FORMS:
        if match := re.fullmatch(pattern, bare, re.ASCII):
            ages = [int(age[:9]) for age in match.groups()]
            label = form.format(*ages, below=ages[-1] - 1)
            if max(ages) <= OLDEST and ages == sorted(ages) and "--" not in label:
                first, _, last = label.partition("-")
                if last and int(last) < int(first):
                    return None
                return first if first == last else label
    return age_from_date(text)


def age_from_date(text: str) -> str | None:
    """Return the age group that a spreadsheet turned into this date: '5-Sep' was 5-9."""
    text = re.sub(r"[ t]00:00(:00)?$", "", fold(text))
    if re.fullmatch(r"[345]\d{4}", text):
        text = str(date(1899, 12, 30) + timedelta(int(text)))
    words = re.split(r"[-/. ]+", text)
    parts = [_MONTHS.get(word, word) for word in words]
    is_date = len(parts) == 3 or (len(parts) == 2 and parts != words)
    if not is_date or not all(re.fullmatch(r"[0-9]{1,4}", part) for part in parts):
        return None
    short = {int(part) for part in parts if len(part) <= 2}
    for numbers in (short, {int(part) % 100 for part in parts}):
        for first, last in reversed(_DATE_LIKE):
            if {first, last} <= numbers:
                return f"{first}-{last}"
    return None
