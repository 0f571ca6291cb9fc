"""The fixed axes of every array, in the order the engine holds them."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Integers = NDArray[np.int64]

SEXES = ("male", "female")
MALE, FEMALE = 0, 1
SPOUSES = ("husband_age", "wife_age")
STATUSES = ("single", "married", "widowed", "divorced")
SINGLE, MARRIED, WIDOWED, DIVORCED = range(4)
