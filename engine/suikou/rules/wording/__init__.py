"""Rules about wordy or uneven phrasing."""
