"""From a blank and its processings to the finished solid, and shapes that processings share."""
