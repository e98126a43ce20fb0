import csv
import functools
import io
import json
import os
import shlex
import signal
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image, ImageDraw
from pypdf import PdfReader

import game
from game.cli.main import main
from tests.support.sample_files import POSTS
from tests.support.sample_links import HELLO
from tests.support.sample_pictures import lines, with_gaps


def test_generate_json_is_the_library_maze(habuc):
    status, out, err = habuc("generate", "--seed", "hello", "--format", "json")
    record, maze = json.loads(out), game.generate(seed="hello", size=(20, 15), algo="habuc")
    assert (status, err, out.count("\n")) == (0, [], 1)
    assert [record[key] for key in ("width", "height", "start", "exits")] == [
        20,
        15,
        [0, 0],
        [[19, 14]],
    ]
    assert (record["par"], record["link"]) == (maze.par, HELLO)
    assert record["route"] == [list(cell) for cell in maze.route]
    assert maze.to_numpy().dtype == np.uint8 and record["cells"] == maze.to_numpy().tolist()


def test_flags_override_a_link_and_a_random_seed_is_reported(habuc):
    _, out, err = habuc("generate", HELLO, "--size", "5X4", "--braid", "50%", "--format", "link")
    assert (out.strip(), err) == (game.generate("hello", (5, 4), braid=0.5).link, [])
    assert "edited" in habuc("generate", HELLO[:-1])[2][0]
    _, out, err = habuc("generate")
    assert game.loads(out) == game.generate(err[0].split()[-1])


@pytest.mark.parametrize(
    ("name", "head"),
    [
        ("m.png", b"\x89PNG"),
        ("m.SVG", b"<svg"),
        ("m.json", b"{"),
        ("m", b"+--"),
        ("m.pdf", b"%PDF"),
    ],
)
def test_the_file_ending_chooses_the_format(habuc, tmp_path, name, head):
    assert habuc("generate", "--seed", "a", "-o", name) == (0, "", [])
    assert (tmp_path / name).read_bytes().startswith(head) and len(os.listdir()) == 1


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("", "COMMAND"),
        ("generate --colour", "--colour"),
        ("generate --size big", "WIDTHxHEIGHT"),
        ("generate --size 10001x5", "10,000"),
        ("generate --algo prim --route direct", "only to habuc"),
        ("generate --format gif", "no format"),
        ("generate -o m.jpg", "cannot be written as .jpg. Use .png"),
        ("solve #seed=a -o m.csv", "cannot be written as .csv"),
        ("solve #seed=a --as bricks", "tiles, blocks"),
        ("solve #seed=a --as tiles", "A link cannot be read as tiles"),
        ("solve #seed=a --overlay o.png", "no picture"),
        ("solve a.png --overlay o.jpg", ".png file"),
        ("solve none*.txt", "none*.txt"),
        ("generate '#seed=hello", "double quotes"),
        ("generate hello", "names no maze"),
        ("generate --seed a -o missing/m.txt", "missing/m.txt"),
        ("generate --grid hex", "cannot hold the grid 'hex'. Add -o maze.svg"),
        ("generate --gems 2 --hammer -o m.txt", "cannot hold gems or a hammer"),
        ("generate --weave 1 --format blocks", "cannot hold a weave"),
        ("generate --hammer 2", "1 or 0"),
        ("generate --outline hart", "heart"),
        ("generate --outline cat.png", "cat.png: No such file"),
        ("generate --invert", "only to an outline from a picture"),
        ("generate --preview", "--outline"),
        ("generate --per-page 2", "-o book.pdf"),
        ("generate --count 3 -o m.svg", "svg holds one maze"),
        ("generate --count 0", "1 or more"),
        ("generate --count 3 --grid hex -o m.npz", "the grid 'hex'"),
        ("generate --count 0 -o b.pdf", "from 1 to 1000"),
        ("generate --per-page 3 -o b.pdf", "1, 2, 4 or 6"),
        ("generate --paper a3 -o b.pdf", "a4, letter"),
        ("generate --qr example.org -o b.pdf", "https://"),
        ("generate --size 201x5 -o b.pdf", "printing is 200"),
        ("solve #seed=a&gems=2 --solver wall-follower", "cannot collect gems"),
        ("solve #seed=a&grid=hex --format text", "cannot hold the grid 'hex'"),
        ("compare --grid hex --algo eller", "hex"),
        ("solve missing.txt", "missing.txt"),
        ("solve .", "."),
        ("solve #seed=a --solver magic", "no solver"),
        ("solve #seed=a --from 1", "X,Y"),
        ("solve #seed=a --to 99,0", "outside"),
        ("solve #seed=a #seed=b --format png", "one maze"),
        ("compare --count 0", "count"),
        ("compare --size 2001x2", "2,000"),
        ("serve --port 70000", "65535"),
    ],
)
def test_bad_input_is_status_2_and_one_line(habuc, arguments, cause):
    status, out, err = habuc(*arguments.split())
    assert (status, out, len(err)) == (2, "", 1) and cause in err[0]


def test_flags_give_the_library_maze_on_any_shape(habuc):
    maze = game.generate("a", 5, grid="circle", gems=2, hammer=1, exits=[(0, 0), (1, 1)])
    flags = "--size 5 --grid circle --gems 2 --exit 0,0 --exit 1,1 --format link"
    for more in ("--seed a --hammer", "--hammer 1 --seed a", "--hammer #seed=a"):
        assert habuc("generate", *flags.split(), *more.split()) == (0, maze.link + "\n", [])
    link = habuc("generate", "--seed", "a", "--farthest", "--format", "link")[1]
    assert link.strip() == game.generate("a", farthest=True).link
    _, out, _ = habuc("compare", "--grid", "hex", "--size", "4", "--count", "1", "--format", "json")
    assert json.loads(out.splitlines()[0])["par"] == game.generate("compare-1", 4, grid="hex").par


def test_a_terminal_shows_gems_and_the_hammer(habuc, monkeypatch):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    status, out, _ = habuc("generate", "--seed", "a", "--gems", "3", "--hammer")
    assert (status, out.count(" $ ")) == (0, 3) and "hammer" in out


def test_an_outline_comes_from_a_picture_and_has_a_preview(habuc, tmp_path):
    picture = Image.new("L", (60, 60), 255)
    ImageDraw.Draw(picture).ellipse((5, 5, 55, 55), 120)
    picture.save("dot.png")
    flags = ["generate", "--seed", "a", "--size", "12", "--outline", "dot.png"]
    maze = game.generate("a", 12, outline=picture)
    assert game.loads(habuc(*flags)[1]) == maze != game.loads(habuc(*flags, "--invert")[1])
    assert habuc(*flags, "--preview")[1].count("##") == 144 - len(maze.holes) < 144
    assert "threshold" in habuc(*flags, "--threshold", "100")[2][0]


def test_a_book_has_its_pages_and_its_key(habuc):
    flags = ["generate", "--seed", "class", "--size", "5", "--count", "24", "-o", "book.pdf"]
    for more, pages, width in (("", 48, 595), ("--per-page 6 --paper letter --no-key", 4, 612)):
        assert habuc(*flags, *more.split()) == (0, "", [])
        book = PdfReader("book.pdf").pages
        assert [round(page.mediabox.width) for page in book] == [width] * pages
        assert "24. Seed class-24" in book[-1].extract_text()
        assert ("Answer key" in book[-1].extract_text()) == (not more)


def test_solve_names_the_order_of_the_gems_and_the_wall(habuc):
    draft = game.Draft((3, 2)).add_passage((0, 0), (2, 0)).add_gem((2, 0)).add_gem((1, 0))
    link = draft.set_hammer().maze().link
    assert "order 1,0 2,0; breaks the wall between 2,0 and 2,1" in habuc("solve", link)[1]
    record = json.loads(habuc("solve", link, "--format", "json")[1])
    assert (record["gems"], record["broken"]) == ([[1, 0], [2, 0]], [[2, 0], [2, 1]])


def test_solve_goes_on_past_bad_files_and_reports_each(habuc, tmp_path):
    (tmp_path / "good.json").write_text(game.generate("hello").to_json())
    (tmp_path / "bad.txt").write_text(POSTS[:60])
    (tmp_path / "shut.txt").write_text(game.Draft((3, 3)).maze().to_text())
    files = ["bad.txt", "good.json", "shut.txt", HELLO, "-"]
    status, out, err = habuc("solve", *files, "--format", "json", given=POSTS.encode("utf-16"))
    records = [json.loads(line) for line in out.splitlines()]
    assert [(r["file"], r["moves"]) for r in records] == list(
        zip(files[1:], [57, None, 57, game.loads(POSTS).par])
    )
    assert records[1]["route"] is None and records[0]["solver"] == "bfs"
    assert status == 2 and "bad.txt: Line 2" in err[0] and "shut.txt: there is no route" in err[1]
    assert habuc("solve", "shut.txt", "good.json")[0] == 1


def test_solve_asks_for_missing_ends_and_draws_the_given_ones(habuc):
    bare = b"0,0 2,0\n2,0 2,1\n"
    status, _, err = habuc("solve", "-", given=bare)
    assert status == 2 and "--from" in err[0] and "--to" in err[0]
    status, out, _ = habuc(
        "solve", "-", "--from", "0,0", "--to", "2,1", "--format", "blocks", given=bare
    )
    assert (status, out.split()[1], game.loads(out).par) == (0, "#S++++#", 3)


def test_solve_tells_a_stuck_walker_from_no_route(habuc):
    island = game.Draft((5, 5)).open_all().remove_exit((4, 4)).add_exit((2, 2)).maze()
    status, out, err = habuc("solve", island.link, "--solver", "wall-follower", "--format", "json")
    assert (status, json.loads(out)["status"]) == (1, "not-found") and "cannot find it" in err[0]


def test_a_failed_command_leaves_an_existing_file_alone(habuc, tmp_path):
    (tmp_path / "keep.txt").write_text("mine")
    assert habuc("solve", "missing", "-o", "keep.txt")[0] == 2
    assert habuc("generate", "--size", "1x1", "-o", "keep.txt")[0] == 2
    assert (tmp_path / "keep.txt").read_text() == "mine"


def test_compare_gives_the_same_means_in_every_format(habuc):
    outputs = [
        habuc("compare", "--size", "6x5", "--count", "4", "--format", f)
        for f in ("json", "csv", "table")
    ]
    assert [(status, err) for status, _, err in outputs] == [(0, [])] * 3
    rows = [json.loads(line) for line in outputs[0][1].splitlines()]
    assert tuple(row["algo"] for row in rows) == game.GENERATORS
    assert [float(row["par"]) for row in csv.DictReader(io.StringIO(outputs[1][1]))] == [
        r["par"] for r in rows
    ]
    mazes = [game.generate(f"compare-{n}", (6, 5), "wilson") for n in (1, 2, 3, 4)]
    wilson = rows[game.GENERATORS.index("wilson")]
    assert wilson["par"] == sum(maze.par for maze in mazes) / 4
    assert wilson["dead_ends"] == sum(np.isin(m.to_numpy(), [1, 2, 4, 8]).sum() for m in mazes) / 4
    assert len(outputs[2][1].splitlines()) == len(rows) + 1


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
@pytest.mark.parametrize(
    ("arguments", "doing"),
    [
        ("compare --size 500x500 --count 100", "comparing"),
        ("generate --algo aldous-broder --size 2000x2000 -o kept", "building"),
        ("generate --count 1000000000 --format npz -o kept", "generating"),
        ("generate --count 2 --algo aldous-broder --size 2000x2000 -o kept", "generating"),
        ("solve #seed=a&size=2000x2000 --solver pledge -o kept", "solving"),
        ("judge {slow} --lesson 1 -o kept", "judging"),
    ],
)
def test_long_commands_show_progress_on_a_terminal_and_stop_cleanly(
    arguments, doing, tmp_path, tmp_path_factory
):
    import termios

    (tmp_path / "kept").write_text("as it was")
    reader, terminal = os.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    slow = tmp_path_factory.mktemp("class") / "slow.py"
    slow.write_text("import time\ntime.sleep(0.6)")
    arguments = arguments.replace("kept", f"{tmp_path}/kept").format(slow=slow)
    command = [sys.executable, "-m", "game", *arguments.split()]
    # A shell's background job ignores Ctrl+C, and its children would inherit that.
    heed = functools.partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen(command, stderr=terminal, preexec_fn=heed) as process:
        os.close(terminal)
        shown = b""
        while shown.count(doing.encode()) < 2:
            shown += os.read(reader, 4096)
        process.send_signal(signal.SIGINT)
        while b"stopped" not in shown:
            shown += os.read(reader, 4096)
    assert process.returncode == 130 and b"%|" in shown and b"Traceback" not in shown
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("kept", "as it was")]


@pytest.mark.parametrize("flags", ["--route winding", "--algo prim --gems 2"])
def test_count_writes_the_same_mazes_as_lines_and_as_arrays(habuc, flags, monkeypatch):
    monkeypatch.setattr("game.library.many.SHEET", 100)
    flags = f"generate --seed s --size 6x5 --count 11 {flags}".split()
    status, out, err = habuc(*flags)
    mazes = [game.loads(json.loads(line)["link"]) for line in out.splitlines()]
    assert (status, err) == (0, []) and mazes == [game.loads(line) for line in out.splitlines()]
    assert habuc(*flags, "--format", "link")[1].split() == [maze.link for maze in mazes]
    assert habuc(*flags, "-o", "m.npz")[0] == habuc(*flags, "-o", "m.jsonl")[0] == 0
    with np.load("m.npz") as arrays:
        assert list(arrays["seeds"]) == ["s"] + [f"s-{n}" for n in range(2, 12)]
        assert list(arrays["seeds"]) == [maze.seed for maze in mazes]
        assert np.array_equal(arrays["cells"], [maze.to_numpy() for maze in mazes])
        assert list(arrays["par"]) == [maze.par for maze in mazes]
        assert list(arrays["on_route"].sum((1, 2))) == [len(set(maze.route)) for maze in mazes]
        assert arrays["gems"].shape == (11, len(mazes[0].gems), 2)
    solved = [line.split()[:2] for line in habuc("solve", "m.jsonl")[1].splitlines()]
    assert solved == [[f"m.jsonl:{n}:", str(maze.par)] for n, maze in enumerate(mazes, 1)]


def test_a_closed_pipe_is_no_error():
    command = [sys.executable, "-m", "game", "generate", "--seed", "a", "--size", "900x900"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


@pytest.mark.parametrize("command", ["serve", "build", "generate", "solve", "compare", "judge"])
def test_help_has_examples(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    assert f"examples:\n  habuc {command}" in capsys.readouterr().out


def test_the_examples_work_in_cmd_exe(habuc, capsysbinary, tmp_path):
    """It knows only double quotes, ends a command at a bare &, and leaves wildcards alone."""
    for command in ("", "generate", "solve", "compare", "judge"):
        with pytest.raises(SystemExit):
            main([*command.split(), "--help"])
        examples = capsysbinary.readouterr().out.decode().partition("examples:")[2]
        bare = [word for word in shlex.split(examples, posix=False) if word[0] != '"']
        assert bare and not any(mark in word for word in bare for mark in "'&#")
    assert habuc("generate", "'#seed=hello'", "--format", "link")[1].strip() == HELLO
    assert habuc("solve", "'#seed=hello'")[1].startswith("#seed=hello: 57 moves")
    (tmp_path / "set [1]").mkdir()
    for name in ("b.txt", "a.txt", "c.json"):
        game.generate(name, 3).save(tmp_path / "set [1]" / name)
    out = habuc("solve", "set [1]/*.txt")[1]
    assert [line.partition(":")[0][-5:] for line in out.splitlines()] == ["a.txt", "b.txt"]


def test_solve_names_the_unit_and_takes_a_kind(habuc):
    given = b"#####\n#S.E#\n#####\n"
    for flags, unit, moves in (([], "cells", 1), (["--as", "tiles"], "tiles", 2)):
        record = json.loads(habuc("solve", "-", "--format", "json", *flags, given=given)[1])
        assert (record["unit"], record["moves"]) == (unit, moves)
        assert f"{unit} visited" in habuc("solve", "-", *flags, given=given)[1]


def test_solve_reads_a_picture_and_draws_the_reading_over_it(habuc):
    maze = game.generate("picture", (6, 5), "wilson")
    lines(with_gaps(maze, 0, 5), 2, 18).save("maze.png")
    status, out, _ = habuc("solve", "maze.png", "--overlay", "check.png")
    assert status == 0 and f"{maze.par} moves" in out
    check = Image.open("check.png")
    scale = check.width / Image.open("maze.png").width
    pink = np.array(check) == (230, 0, 126)
    middles = ((11 + 10 * np.indices((11, 13))) * scale).astype(int)
    between = np.indices((11, 13)).sum(0) % 2 == 1
    assert np.array_equal(pink.all(2)[*middles][between], with_gaps(maze, 0, 5)[between])
    assert "replace the picture" in habuc("solve", "maze.png", "--overlay", "maze.png")[2][0]


def test_generate_says_when_a_file_cannot_be_read_back(habuc):
    status, _, err = habuc("generate", "--seed", "a", "--size", "2001x2", "-o", "m.txt")
    assert status == 0 and "too large to read back" in err[0]
