"""The window, with its menus, status bar and banners, and what it offers to features."""
