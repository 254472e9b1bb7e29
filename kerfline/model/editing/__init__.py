"""What edits of any format are made of: typed values, patches, history and previews."""
