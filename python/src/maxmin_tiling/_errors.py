"""What a call raises, and what it warns with."""


class TilingError(ValueError):
    """Input or options that cannot be used. The message names the cause and the remedy."""

    __module__ = "maxmin_tiling"


class TilingWarning(UserWarning):
    """A result that may mislead, or that falls short of what was asked."""

    __module__ = "maxmin_tiling"
