"""What a user or a team has chosen, and the files that hold it."""
