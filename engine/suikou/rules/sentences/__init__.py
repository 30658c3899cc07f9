"""Rules about overloaded sentences."""
