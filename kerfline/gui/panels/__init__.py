"""The docks around the view."""
