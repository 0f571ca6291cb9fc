"""Files as people save them, read into checked and tidy frames."""

from cohortflow.ingest.cells import read_cells
from cohortflow.ingest.kinds import KINDS
from cohortflow.ingest.reader import Reading, read

__all__ = ["KINDS", "Reading", "read", "read_cells"]
