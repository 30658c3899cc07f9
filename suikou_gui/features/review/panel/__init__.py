"""The 指摘 panel: every finding in context, to be decided from the keyboard."""
