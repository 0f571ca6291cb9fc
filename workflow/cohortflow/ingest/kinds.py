"""What each kind of input must hold."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Kind:
    """The keys and values of one kind of input."""

    name: str
    # The tidy name of the value column; a generic table keeps its own.
    value: str = ""
    required: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    signed: bool = False
    # Counts add up, so their totals can be checked; rates do not.
    counts: bool = False
    # Whether the ages must run from birth.
    from_birth: bool = False

    @property
    def generic(self) -> bool:
        """Whether the keys are whatever columns precede the value."""
        return not self.value


_PLACE = ("year", "area", "group")
SPOUSES = ("husband_age", "wife_age")
KEY_ORDER = (*_PLACE, "sex", "age", "marital_status", *SPOUSES)
KINDS = {
    kind.name: kind
    for kind in (
        Kind(
            "population",
            "persons",
            ("sex", "age"),
            (*_PLACE, "marital_status"),
            counts=True,
            from_birth=True,
        ),
        Kind("mortality", "mx", ("sex", "age"), _PLACE, from_birth=True),
        Kind("fertility", "asfr", ("age",), _PLACE),
        Kind("migration", "net_migration", (), (*_PLACE, "sex", "age"), signed=True, counts=True),
        Kind("sex_ratio", "males_per_female", (), _PLACE),
        Kind("marital_status", "persons", ("sex", "age", "marital_status"), _PLACE, counts=True),
        Kind("couples", "couples", (), (*_PLACE, *SPOUSES), counts=True),
        Kind("table"),
        Kind("signed_table", signed=True),
    )
}
