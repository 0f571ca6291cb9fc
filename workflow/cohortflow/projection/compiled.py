"""How the engine's hot loops are compiled."""

from collections.abc import Callable
from typing import Any, TypeVar

import numba

_Function = TypeVar("_Function", bound=Callable[..., Any])


def compiled(function: _Function) -> _Function:
    """Compile on first use. Nothing is cached, as the package's folder is not ours to write.

    Sums may be reordered, so that they use the processor's vector registers.
    """
    return numba.njit(
        function, fastmath={"reassoc", "contract", "nnan", "nsz"}, error_model="numpy"
    )
