"""A writer's recurring strings and their parts of speech, from characters alone.

Start at `finder`. This file imports nothing, so that `phrase` and `corpus` load without numpy.
"""
