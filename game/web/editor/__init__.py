"""The editor screen. It is fetched only when opened."""
