"""The code screen, on which a learner writes a program and watches it solve a maze."""
