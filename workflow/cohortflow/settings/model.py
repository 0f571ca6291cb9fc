"""The base of every settings model."""

from pydantic import BaseModel, ConfigDict


class Model(BaseModel):
    """Refuses unknown keys and non-finite numbers, and cannot be changed once checked."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        defer_build=True,
    )
