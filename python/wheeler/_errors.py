"""What the package raises, and what it warns of."""


class Error(ValueError):
    """An input or a question was refused. The message names the cause, and often a remedy."""

    line: int | None
    """Where a text is at fault, counted from 1."""
    column: int | None

    def __init__(self, message: str, line: int | None = None, column: int | None = None) -> None:
        super().__init__(message)
        self.line = line
        self.column = column


class LimitError(Error):
    """The answer would take more states, memory or steps than are allowed."""


class Note(UserWarning):
    """A reader had to guess, or a writer had to leave something out."""
