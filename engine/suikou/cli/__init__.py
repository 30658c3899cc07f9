"""The `suikou` command."""

from suikou.cli.dispatch import command, main

__all__ = ["command", "main"]
