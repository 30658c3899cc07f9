"""Text files in the encodings and line ends that they came in."""
