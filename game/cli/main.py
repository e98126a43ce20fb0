"""The entry point of the `habuc` command, with its arguments, its help and its exit status."""

from __future__ import annotations

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence
from typing import Any, NoReturn

from game.cli.flags import COMPARE_OPTIONS, GENERATE_OPTIONS, add_flags
from game.cli.output import BAD_INPUT, DONE, print_message
from game.cli.progress_bars import bars_for_library
from game.formats.files.export import FORMATS
from game.formats.files.maze_file import KINDS
from game.maze.errors import MazeError
from game.maze.generators import GENERATORS
from game.maze.solvers import SOLVERS
from game.programs.job import SECONDS

_ABOUT = """\
Shortest Path: play, generate, solve and compare mazes, and judge solvers.

examples:
  habuc serve
  habuc generate --seed hello --size 20x15
  habuc generate --seed hello --format json | habuc solve - --solver tremaux

Exit status: 0 done, 1 no route, 2 bad input."""

_NOT_A_SANDBOX = """

This is not a sandbox. Each file runs with your rights, so it can read, change
and send anything that you can. Judge only files that you would run yourself."""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise MazeError(f"{message}. See '{self.prog} --help'.")


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any) -> None:
        from importlib.metadata import version  # deferred: slow to import

        print("habuc", version("habuc-maze"))
        parser.exit()


def _parser() -> argparse.ArgumentParser:
    formatter = argparse.RawDescriptionHelpFormatter
    parser = _Parser(
        prog="habuc", description=_ABOUT, formatter_class=formatter, allow_abbrev=False
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND", required=True)

    def command(name: str, summary: str, *examples: str, note: str = "") -> Any:
        """Add a subcommand, and return the function that adds arguments to it."""
        return commands.add_parser(
            name,
            help=summary,
            description=summary[0].upper() + summary[1:] + "." + note,
            epilog="examples:\n" + "".join(f"  habuc {name} {line}\n" for line in examples),
            formatter_class=formatter,
            allow_abbrev=False,
        ).add_argument

    algos = ", ".join(GENERATORS.names)
    size = "width and height in cells, or a circle's rings (default: 20x15, or to suit the level)"
    output = "write to this file; its ending (.json, .svg, .png, .pdf) sets the default format"

    add = command("serve", "play locally, on loopback", "", "--port 9000 --no-browser")
    add("--port", metavar="N", help="default: 8357, or a free port if that is taken")
    add("--no-browser", action="store_true", help="only print the address")

    add = command("build", "write the static site", "site")
    add("folder", metavar="DIR", help="files that an earlier build did not write are left alone")
    add("--url", metavar="URL", help="where it will be hosted; links in chats then get a picture")

    add = command(
        "generate",
        "make a maze",
        "--seed hello --size 30x20 --route winding",
        "--algo wilson --braid 0.5 --farthest --solution -o maze.svg",
        "--grid hex --gems 4 --hammer -o maze.png",
        "--outline cat.png --threshold 100 --preview",
        "--count 24 --per-page 4 --rivals 5 -o book.pdf",
        "--count 100000 --size 10x10 -o mazes.npz",
        '"#seed=hello&size=20x15" --format json',
    )
    add(
        "link",
        nargs="?",
        metavar="LINK",
        help="a level's link, in double quotes; flags override it",
    )
    add("--seed", metavar="S", help="any text of 1 to 64 characters (default: a random one)")
    add("--size", metavar="WxH", help=size)
    add_flags(add, GENERATE_OPTIONS)
    add("--preview", action="store_true", help="only show the outline, in the terminal")
    add("--format", metavar="F", help=f"{', '.join(FORMATS)}, link or npz (default: text)")
    add("--solution", action="store_true", help="draw the route in")
    add("-o", "--output", metavar="FILE", help=output)
    add(
        "--count",
        metavar="N",
        help="so many, seeded S, S-2, S-3, ...: JSON, links, npz or PDF",
    )
    add("--per-page", metavar="N", help="PDF: 1, 2, 4 or 6 mazes on each page (default: 1)")
    add("--paper", metavar="NAME", help="PDF: a4 or letter (default: a4)")
    add("--no-key", action="store_true", help="PDF: leave out the answer key")
    add("--qr", metavar="URL", help="PDF: give each maze a QR code of its link on this site")

    add = command(
        "solve",
        "solve maze files or links",
        "maze.json --solver astar",
        "contest/*.txt --format json",
        '"#seed=hello" --from 0,14 --to 19,0',
        "maze.txt --as tiles -o solved.png",
        "picture.jpg --overlay check.png",
    )
    add(
        "files",
        nargs="+",
        metavar="FILE",
        help="a maze file or picture, a link, or - for standard input",
    )
    add("--as", dest="kind", metavar="KIND", help=f"{', '.join(KINDS)} (default: detected)")
    add(
        "--solver", metavar="NAME", default="bfs", help=f"{', '.join(SOLVERS.names)} (default: bfs)"
    )
    add("--from", dest="start", metavar="X,Y", help="instead of the maze's start")
    add("--to", metavar="X,Y", action="append", help="instead of its exits; repeat for more")
    add("--format", metavar="F", help="summary (default), json, text, blocks, svg, png or pdf")
    add("--no-solution", action="store_true", help="leave the route out of a drawing")
    add("--overlay", metavar="PNG", help="also draw what was read from a picture over it, to check")
    add("-o", "--output", metavar="FILE", help=output)

    add = command(
        "compare",
        "compare generators over many seeds",
        "--size 30x30 --count 50",
        "--algo habuc --algo wilson --format csv",
    )
    add("--size", metavar="WxH", help=size)
    add("--count", metavar="N", default="20", help="mazes from each generator (default: 20)")
    add("--algo", metavar="A", action="append", help=f"repeat for more: {algos} (default: all)")
    add("--seed", metavar="S", default="compare", help="the mazes get the seeds S-1, S-2, ...")
    add_flags(add, COMPARE_OPTIONS)
    add("--format", metavar="F", default="table", help="table (default), csv or json")

    add = command(
        "judge",
        "mark the programs of a class, each on the same levels",
        "submissions --lesson 5",
        'ada.py bo.py --level "#seed=a&size=12x9" --level "#seed=b&gems=3" -o marks.csv',
        note=_NOT_A_SANDBOX,
    )
    add("files", nargs="+", metavar="FILE", help="a .py file, or a folder of them")
    add("--level", metavar="LINK", action="append", help="in double quotes; repeat for more")
    add("--lesson", metavar="N", help="instead: ten fresh mazes of this lesson")
    add("--seed", metavar="S", help="with --lesson: the same ten mazes every time")
    add("--seconds", metavar="S", default=str(SECONDS), help=f"for each run (default: {SECONDS})")
    add("--format", metavar="F", help="table (default), json or csv")
    add("-o", "--output", metavar="FILE", help="write to this file; .json or .csv sets the format")
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        options = _parser().parse_args(arguments)
        with bars_for_library():
            status: int = importlib.import_module("game.cli." + options.command).run(options)
        sys.stdout.flush()
        return status
    except BrokenPipeError:  # The reader, such as `head`, has closed the pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return DONE
    except (MazeError, OSError) as error:
        print_message(error)
        return BAD_INPUT
    except KeyboardInterrupt:
        print_message("stopped")
        return 130
