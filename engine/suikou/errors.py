"""The errors that users are meant to read."""


class SuikouError(Exception):
    """A failure whose message names the cause, in the user's language."""


class DictionaryError(SuikouError):
    """The morphological dictionary cannot load. The surface rules still work."""


class SettingsError(SuikouError):
    """A setting is wrong. The message names its file and key."""


class DataError(SuikouError):
    """A data file has a slip. The message names its file and line."""
