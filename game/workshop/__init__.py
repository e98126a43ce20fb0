"""Working on mazes: editing, inspecting and comparing."""
