"""The scales in which numbers are printed."""

# A printed number times its scale is the plain number: persons, or events per person.
SCALES = {
    "thousands": 1e3,
    "millions": 1e6,
    "billions": 1e9,
    "percent": 1e-2,
    "per_100": 1e-2,
    "per_1000": 1e-3,
    "per_10000": 1e-4,
    "per_100000": 1e-5,
}


def split_scale(column: str) -> tuple[str, float]:
    """Return a column's bare name and scale: 'mx_per_1000' gives ('mx', 0.001)."""
    for suffix, scale in SCALES.items():
        if column.endswith(f"_{suffix}"):
            return column.removesuffix(f"_{suffix}"), scale
    return column, 1.0
