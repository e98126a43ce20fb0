"""One description of a picture, and the files that are made from it."""
