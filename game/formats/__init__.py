"""Text in, text out: links, maze files, pictures and saves."""
