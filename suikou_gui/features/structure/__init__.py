"""The 文の構造 panel."""
