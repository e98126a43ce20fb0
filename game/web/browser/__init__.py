"""The browser's own services, made safe to call from MicroPython."""
