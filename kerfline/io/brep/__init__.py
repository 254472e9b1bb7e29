"""B-reps of a Part 21 file as meshes. Only `open_cascade`, in a child process, loads that library."""
