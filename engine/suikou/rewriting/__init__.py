"""Building grammatical rewrites, for the rules to offer."""
