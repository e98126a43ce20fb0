"""The maze itself: its grid, cell shapes, outlines, random numbers, generators and solvers."""
