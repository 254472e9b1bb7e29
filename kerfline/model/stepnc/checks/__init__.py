"""What is wrong with a programme as it is written. `cam.checks` judges its moves."""
