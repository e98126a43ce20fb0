"""The menu screen: the daily maze, the campaign, progress and settings."""
