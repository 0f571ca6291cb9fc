"""What a job has to tell the user besides its results."""

from dataclasses import dataclass, field


@dataclass
class Notes:
    """Interpretations and defaults are notes; what is probably a mistake is a warning."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)
