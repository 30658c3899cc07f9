"""The よく使う表現 panel."""
