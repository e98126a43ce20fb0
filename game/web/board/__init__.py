"""Drawing a maze on a canvas, for every screen."""
