"""The `habuc` command."""
