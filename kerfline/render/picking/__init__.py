"""What lies under or near the cursor."""
