"""Finding a decision's place again in an edited text."""
