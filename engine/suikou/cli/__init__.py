"""The `suikou` command."""

from suikou.cli.dispatch import main

__all__ = ["main"]
