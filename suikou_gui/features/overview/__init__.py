"""What kind of document this is, and how long: the syntax, the profile and the sheets."""
