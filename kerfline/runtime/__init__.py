"""Child processes, the process pool, a cache and the garbage collector's pauses: nothing of the trade."""
