"""The review file and the recovery file."""
