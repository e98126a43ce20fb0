"""The logic behind the editor and the lab, with no screen. The library uses it too."""
