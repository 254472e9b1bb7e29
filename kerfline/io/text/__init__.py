"""Text files of any format: encodings, the spelling of values, and XML that is edited in place."""
