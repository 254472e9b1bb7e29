"""STEP-NC written as AP238."""
