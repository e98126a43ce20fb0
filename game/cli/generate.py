"""`habuc generate`, which makes mazes from flags or a link and writes them out."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path

from game.cli.flags import GENERATE_OPTIONS, given_fields, unquoted
from game.cli.many import BATCH_FORMATS, write_many
from game.cli.output import (
    DONE,
    NO_ROUTE,
    default_text,
    print_message,
    printing_warnings,
    write_output,
)
from game.formats.files.export import FORMATS
from game.formats.links.address import WHOLE_KEYS, find_link
from game.library.files import format_of
from game.library.loading import level_from_fields, link_fields, maze_from_fields
from game.library.maze import Maze
from game.maze.errors import MazeError, choose
from game.play.levels.option_values import decode_whole

_BATCH_FORMAT_BY_ENDING = {".npz": "npz", ".jsonl": "json", ".ndjson": "json"}
_PDF_FLAGS = ("per_page", "paper", "no_key", "qr")


def _level_fields(options: Namespace) -> dict[str, str]:
    """Return the level as a link's fields: those of any link given, overridden by the flags."""
    # argparse mistakes a link for the value of a flag before it whose value is optional.
    for option in GENERATE_OPTIONS:
        value = getattr(options, option.name)
        if not option.form and options.link is None and find_link(unquoted(value or "")):
            options.link = value
            setattr(options, option.name, option.write(1))
    fields = {} if options.link is None else link_fields(unquoted(options.link))
    given = {key: text for key in ("seed", "size") if (text := getattr(options, key)) is not None}
    given |= given_fields(options, GENERATE_OPTIONS)
    if given:
        fields.pop("v", None)  # The link's par does not apply to the changed level.
    return fields | given


def _count(options: Namespace) -> int:
    return decode_whole("1" if options.count is None else options.count, "count")


def _output_format(options: Namespace) -> str:
    """Return the output format, from --format or else from the output file's ending."""
    ending = Path(options.output or "").suffix.lower()
    form = options.format or _BATCH_FORMAT_BY_ENDING.get(ending) or format_of(options.output or "")
    form = choose("format", form, (*FORMATS, "link", "npz"))
    if options.count is None or form in (*BATCH_FORMATS, "pdf"):
        return form
    if form == "text" and not options.format:
        return "json"
    raise MazeError(f"{form} holds one maze. --count writes JSON lines, links, .npz or .pdf.")


def _worksheets(maze: Maze, options: Namespace) -> bytes:
    from game.library.printing import book  # deferred: only a PDF needs it

    if options.solution and options.no_key:
        raise MazeError("A PDF has the solution in its key, so --solution and --no-key disagree.")
    return book(
        maze._course.level,
        _count(options),
        per_page=decode_whole(options.per_page or "1", "number of mazes on a page"),
        paper=options.paper or "a4",
        key=not options.no_key,
        site=options.qr,
    )


def _file_chunks(maze: Maze, form: str, options: Namespace) -> Iterable[bytes]:
    if form == "link":
        return [maze.link.encode() + b"\n"]
    if form == "pdf":
        return [_worksheets(maze, options)]
    if form == "text" and not options.format:
        return default_text(maze, options.solution, options.output)
    return maze.chunks(form, options.solution)


def run(options: Namespace) -> int:
    form = _output_format(options)
    for name in _PDF_FLAGS if form != "pdf" else ():
        if getattr(options, name) not in (None, False):
            flag = "--" + name.replace("_", "-")
            raise MazeError(f"{flag} applies only to worksheets. Add -o book.pdf.")
    fields = _level_fields(options)
    if options.preview:
        from game.cli.outline_preview import preview  # deferred: only a preview needs it

        level = level_from_fields(fields)
        if not level.outline:
            raise MazeError("--preview shows an outline. Add --outline.")
        if options.output or options.format:
            raise MazeError("--preview writes no maze. Leave out either it, or -o and --format.")
        print(preview(level), end="")
        return DONE
    if form == "npz" or (options.count is not None and form != "pdf"):
        with printing_warnings():
            write_many(level_from_fields(fields), _count(options), form, options.output)
        return DONE
    with printing_warnings():
        maze = maze_from_fields(fields)
        pieces = _file_chunks(maze, form, options)
    write_output(pieces, options.output, form)
    if form not in ("json", "link") and not fields.keys() & {"seed", *WHOLE_KEYS}:
        print_message(f"the random seed was {maze.seed}")
    if maze.par is None:
        print_message("This maze has no route.")
        return NO_ROUTE
    return DONE
