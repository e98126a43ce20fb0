"""Fuzz the parsers with atheris: `python3 dev.py fuzz [link|file|save] [SECONDS]`.

A parser may give a value or raise MazeError. Anything else, a slow input, or a value that does not
survive being written and read again, stops the run and leaves the input in fuzz-corpus/.
"""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["game"]):
    import game
    from game.formats.files import maze_json
    from game.formats.files.encoding import decode_bytes
    from game.formats.files.maze_file import decode_maze_file
    from game.formats.links.address import decode_address
    from game.formats.links.link import decode_level, encode_link, was_edited
    from game.formats.links.maze_code import decode_maze, encode_maze
    from game.formats.links.run_code import decode_run, encode_run
    from game.formats.links.sextets import ALPHABET, seal
    from game.formats.save import decode_save, encode_save, fit_results
    from game.maze.errors import MazeError
    from game.maze.limits import PAGE
    from game.maze.steps import finish
    from game.play import progress
    from game.play.building import build

ROOT = Path(__file__).parents[1]


def link(data: bytes) -> None:
    if data[:1] in (b"M", b"R"):  # mutations rarely hit a valid check, so these get one added
        code = seal(bytes(ALPHABET[byte % 64] for byte in data[1:]))
        if data[:1] == b"M":
            grid = decode_maze(code, PAGE)
            assert decode_maze(encode_maze(grid), PAGE) == grid
        else:
            moves = finish(decode_run(code))
            assert finish(decode_run(encode_run(moves))).times == moves.times
        return
    fields = decode_address(data.decode(errors="surrogateescape"))
    level = decode_level(fields, PAGE, "seed", "2026-01-01")
    assert decode_level(decode_address(encode_link(level)), PAGE) == level
    if level.size[0] * level.size[1] <= 100:
        was_edited(fields, finish(build(level)).par)


def file(data: bytes) -> None:
    grid = finish(decode_maze_file(decode_bytes(data), PAGE))
    if grid.size <= 400:
        try:
            assert finish(decode_maze_file("".join(maze_json.encode(grid, [], "")), PAGE)) == grid
        except MazeError as error:
            raise AssertionError("the maze that was read is not sound") from error


def save(data: bytes) -> None:
    sections = decode_save(decode_bytes(data))
    assert encode_save(decode_save(encode_save(sections))) == encode_save(sections)
    results = fit_results(progress.merge_results([], sections.get("results", [])), 500)
    progress.merge_unfinished([], sections.get("unfinished", []))
    progress.streaks(results, "2026-01-01")
    progress.statistics(results)


TARGETS = {"link": link, "file": file, "save": save}


def _examples(name: str) -> list[bytes]:
    maze = game.Draft((4, 3)).delete_cell((1, 1)).fill("prim", 1).maze()
    if name == "save":
        return [(ROOT / "tests/fixtures/save-v1.json").read_bytes()]
    if name == "file":
        texts = [maze.to_text(form, True) for form in ("text", "blocks", "coordinates", "json")]
        return [text.encode(codec) for text in texts for codec in ("utf-8", "utf-16")]
    options = "#v=1&seed=%C3%A9&size=5x4&algo=prim&braid=0.5&start=1,1&exit=0,0;2,2&fog=1&par=2"
    code = bytes(ALPHABET.index(c) for c in decode_address(maze.link)["maze"][:-4].encode())
    links = [maze.link, options, "?daily=2026-01-01", "#campaign=1", "#size=3x3&ends=farthest"]
    return [text.encode() for text in links] + [b"M" + code, b"R\0\1\2"]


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
