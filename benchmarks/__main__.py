"""Print every benchmark as one Markdown table, or only `library` or `page`."""

import os
import platform
import sys

from benchmarks import library, page

print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
print("| what | measured | target |\n| --- | --- | --- |")
for name, run in (("page", page.run), ("library", library.run)):
    if name in (sys.argv[1:] or [name]):
        run()
