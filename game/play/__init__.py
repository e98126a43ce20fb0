"""The rules: levels, runs, scores, fog, the daily maze, the campaign, progress and editing."""
