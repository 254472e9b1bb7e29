"""Three-axis milling paths for any volume, in level layers, with the tool's axis along +Z."""
