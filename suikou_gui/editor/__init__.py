"""The page that shows a document, and finding and replacing in it."""
