"""B-reps of a Part 21 file as meshes. Only `kernel`, which runs in a child process, loads Open CASCADE."""
