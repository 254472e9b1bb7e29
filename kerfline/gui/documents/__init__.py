"""The open documents: their tabs, selection, journals and files on disk."""
