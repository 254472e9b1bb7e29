"""The instances and values of ISO 10303-21, which all of STEP shares."""
