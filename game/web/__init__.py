"""The page: the only code that imports PyScript."""
