"""The lab screen. It is fetched only when opened."""
