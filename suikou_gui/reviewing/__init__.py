"""The review in a window: decisions on marks, saving them, and recovery after a crash."""
