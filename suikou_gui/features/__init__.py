"""What plugs into a window. Each gets a Host, and knows no other feature."""
