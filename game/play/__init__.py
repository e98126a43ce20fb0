"""The game itself, with no screen: levels, rules, runs, modes and text."""
