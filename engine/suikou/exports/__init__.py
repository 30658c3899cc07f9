"""What a reviewer sends on: reports, tables, diffs and revised files."""
