"""Compound expressions and continuative stops, from characters alone: a string in, spans out."""

from suikou.surface.compounds import Compound, find_compounds, may_be_in_doubt
from suikou.surface.stops import Stop, find_stops

__all__ = ["Compound", "Stop", "find_compounds", "find_stops", "may_be_in_doubt"]
