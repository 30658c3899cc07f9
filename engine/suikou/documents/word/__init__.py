"""Word files: their text, and revisions written back as tracked changes."""
