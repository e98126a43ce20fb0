"""What a maze is: its grid, its random numbers, its generators and its solvers."""
