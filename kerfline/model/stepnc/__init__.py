"""What an ISO 14649 (STEP-NC) programme means."""
