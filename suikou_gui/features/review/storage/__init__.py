"""The review file, and recovery after a crash."""
