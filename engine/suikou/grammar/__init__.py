"""Morphemes, bunsetsu, clauses and inflection. The dictionary loads on first use."""
