"""Prints the benchmarks as one Markdown table. Arguments pick `library`, `page` or its parts."""

import importlib
import os
import platform
import sys

print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
print("| what | measured | target |\n| --- | --- | --- |")
for name in sys.argv[1:2] or ["page", "library"]:
    importlib.import_module("benchmarks." + name).run(sys.argv[2:])
