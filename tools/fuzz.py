"""Fuzz the parsers with atheris: `python3 dev.py fuzz [link|file|picture|save] [SECONDS]`.

A parser may give a value or raise MazeError. Anything else, a slow input, or a value that does not
survive being written and read again, stops the run and leaves the input in fuzz-corpus/.
"""

from __future__ import annotations

import io
import subprocess
import sys
from pathlib import Path

import atheris
from PIL import Image

with atheris.instrument_imports(include=["game"]):
    import game
    from game.formats.files import maze_json
    from game.formats.files.encoding import decode_bytes
    from game.formats.files.maze_file import KINDS, decode_maze_file
    from game.formats.links.address import decode_address
    from game.formats.links.checked_base64 import ALPHABET, seal
    from game.formats.links.link import decode_level, encode_link, was_edited
    from game.formats.links.maze_code import decode_maze, encode_maze
    from game.formats.links.run_code import RunWriter, decode_run
    from game.formats.pictures.worksheet import worksheets
    from game.formats.save import decode_save, encode_save, fitting
    from game.library.pictures import PictureReading
    from game.maze.errors import MazeError
    from game.maze.grid import Grid
    from game.maze.limits import PAGE
    from game.maze.outlines.picture import picture_outline
    from game.maze.shapes import SHAPES
    from game.maze.steps import run_to_end
    from game.play.levels.build import build
    from game.play.levels.level import Level
    from game.play.runs import results

ROOT = Path(__file__).parents[1]
# There is one example for each reader of other programs' mazes. `/` stands for a line break.
_OTHER_FILES = (
    "# #####/#XXX  #/###X# #/#  X#/### ###",
    "%%%%%/%P  %/%%% %/%.  %/%%%%%",
    "3 5/S..../.###./....G",
    "██  ██████/██      ██/██████  ██",
    "0 0 0 1/1 1 0 1/0 0 0 1/0 1 0 0",
    ",0,1,2/0,0,0,0/1,1,1,0/2,0,0,0",
    "[[0., 1.],/ [0., 0.], [1., 0.]]",
    '["#S#",/"#.#",/"#E#"]',
    "type octile/height 2/width 3/map/.T./...",
    "┌───┬───┐/│ A │ B │/│ ↓ ╵ ↑ │/│ → → → │/└───────┘",
    "╷ ╶─┬─┐/├─╴ ╵ │/└───╴ ╵",
    "   ____/|_  | |/|___  |",
    'cell,E,W,N,S/"(1, 1)",1,0,0,0/"(1, 2)",0,1,0,0',
    "0 0 0 1 1 1/0 1 0 1 0 1/0 2 1 1 0 1",
    "D53/D56//0,0/0,1",
)


def _check_sound(grid: Grid) -> None:
    """Assert that the maze round-trips through JSON and a link, and can be solved and printed."""
    if grid.size > 400:
        return
    tidy = grid.copy()
    tidy.exits.sort()
    try:
        assert run_to_end(decode_maze_file("".join(maze_json.encode(grid, [], "")), PAGE)) == tidy
        assert decode_maze(encode_maze(grid), PAGE) == tidy
        if grid.size <= 50 and len(grid.piece_cells("gems")) <= 4:
            run_to_end(worksheets([Level("", drawn=grid)], 1, "a4", True))
    except MazeError as error:
        raise AssertionError("the maze that was read is not sound") from error


def link(data: bytes) -> None:
    if data[:1] in (b"M", b"R"):  # mutations rarely hit a valid check, so these get one added
        code = seal(bytes(ALPHABET[byte % 64] for byte in data[1:]))
        if data[:1] == b"M":
            grid = decode_maze(code, PAGE)
            assert decode_maze(encode_maze(grid), PAGE) == grid
            _check_sound(grid)
        else:
            moves = run_to_end(decode_run(code))
            for version in (1, 2) if max(moves.sides, default=0) < 4 else (2,):
                again = run_to_end(decode_run(RunWriter(moves, version).text()))
                assert (again.times, again.sides) == (moves.times, moves.sides)
            assert again.tries == moves.tries
        return
    fields = decode_address(data.decode(errors="surrogateescape"))
    level = decode_level(fields, PAGE, "seed", "2026-01-01")
    assert decode_level(decode_address(encode_link(level)), PAGE) == level
    if level.shape.size <= 100:
        course = run_to_end(build(level))
        was_edited(fields, course.par)
        _check_sound(run_to_end(course.grid()))


def file(data: bytes) -> None:
    # A first byte from 1 up names the kind.
    kind = KINDS[data[0] - 1] if data and 0 < data[0] <= len(KINDS) else ""
    _check_sound(run_to_end(decode_maze_file(decode_bytes(data[1:] if kind else data), PAGE, kind)))


def picture(data: bytes) -> None:
    # Mutations rarely survive a decoder, so after a first byte of 0 come a width and bare pixels.
    if data[:1] == b"\0" and len(data) > 258:
        width = data[1] + 1
        data = _saved(Image.frombytes("L", (width, (len(data) - 2) // width), data[2:]), "PNG")
    _check_sound(PictureReading(data, ("", "tiles", "blocks")[len(data) % 3]).grid)


def _saved(image: Image.Image, kind: str) -> bytes:
    image.save(file := io.BytesIO(), kind)
    return file.getvalue()


def save(data: bytes) -> None:
    sections = decode_save(decode_bytes(data))
    assert encode_save(decode_save(encode_save(sections))) == encode_save(sections)
    kept = run_to_end(fitting(run_to_end(results.merging([], sections.get("results", []))), 500))
    results.merge_unfinished([], sections.get("unfinished", []))
    results.streaks(kept, "2026-01-01")
    results.statistics(kept)


TARGETS = {"link": link, "file": file, "picture": picture, "save": save}


def _unsealed(code: str) -> bytes:
    return bytes(ALPHABET.index(letter) for letter in code[:-4].encode())


def _examples(name: str) -> list[bytes]:
    if name == "save":
        return [path.read_bytes() for path in sorted(ROOT.glob("tests/fixtures/save-v*.json"))]
    plain = game.Draft((4, 3)).delete_cell((1, 1)).fill("prim", 1).maze()
    later = [game.generate(1, 3, grid=grid, gems=2, hammer=1) for grid in SHAPES.names]
    later += [game.generate(1, 5, weave=1), game.generate(1, 8, outline="heart", rivals=2)]
    if name == "picture":
        blocks = Image.fromarray(255 - 255 * game.generate(1, (9, 7), "wilson").to_blocks())
        shown = Image.open(io.BytesIO(plain.to_png(True))).convert("RGB").reduce(3)
        images = [blocks, blocks.resize((57, 45), Image.Resampling.NEAREST), shown]
        bare = [bytes([0, image.width - 1]) + image.convert("L").tobytes() for image in images]
        kinds = ("PNG", "JPEG", "GIF", "BMP", "WEBP", "TIFF")
        files = [_saved(image, kind) for image in images for kind in kinds]
        return bare + files + [maze.to_png() for maze in later[:2]]
    if name == "file":
        texts = [plain.to_text(form, True) for form in ("text", "blocks", "coordinates", "json")]
        files = [text.encode(codec) for text in texts for codec in ("utf-8", "utf-16")]
        others = [text.replace("/", "\n").encode() for text in _OTHER_FILES]
        files += [kind + text for text in others for kind in (b"", b"\1", b"\2")]
        files.append(bytes([15] * 256))
        return files + [maze.to_json().encode() for maze in later]
    options = "#v=1&seed=%C3%A9&size=5x4&algo=prim&braid=0.5&start=1,1&exit=0,0;2,2&fog=1&par=2"
    picture = picture_outline(3, 3, bytes([0, 0, 0, 0, 255, 0, 0, 0, 0]))
    links = [plain.link, options, "?daily=2026-01-01", "#campaign=1", "#size=3x3&ends=farthest"]
    links += ["#puzzle=2026-01-01", "#pack=1", "#size=12x7&outline=text:A&cuts=even"]
    links += ["#size=6&outline=" + picture] + [maze.link for maze in later]
    drawn = [decode_address(game.Draft(maze).maze().link)["maze"] for maze in [plain, *later]]
    codes = [b"M" + _unsealed(code) for code in drawn] + [b"R\0\1\2", b"R\2\3\5\x2e\1"]
    return [text.encode() for text in links] + codes


def fuzz(name: str, seconds: str) -> None:
    def one(data: bytes) -> None:
        try:
            TARGETS[name](data)
        except MazeError as error:
            assert len(str(error).splitlines()) == 1

    corpus = ROOT / "fuzz-corpus" / name
    corpus.mkdir(parents=True, exist_ok=True)
    for number, example in enumerate(_examples(name)):
        (corpus / f"example-{number}").write_bytes(example)
    flags = [f"-max_total_time={seconds}", "-timeout=10", f"-artifact_prefix={corpus}-"]
    atheris.Setup([sys.argv[0], str(corpus), "-verbosity=0", "-print_final_stats=1", *flags], one)
    atheris.Fuzz()


def main(arguments: list[str]) -> None:
    seconds = next((word for word in arguments if word.isdigit()), "60")
    names = [name for name in TARGETS if name in arguments] or list(TARGETS)
    if len(names) == 1:
        fuzz(names[0], seconds)
    for name in names:  # libFuzzer ends the process that it runs in
        if status := subprocess.call([sys.executable, "-m", "tools.fuzz", name, seconds]):
            raise SystemExit(status)


if __name__ == "__main__":
    main(sys.argv[1:])
