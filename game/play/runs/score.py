"""Scores, stars and times."""

THREE_STARS, TWO_STARS = 95, 70  # the least score for each
ASSISTED_STARS = 2  # at most


def score(par: int, moves: int) -> int:
    return 100 * par // moves if moves else 100


def stars(points: int, version: int = 1) -> int:
    """The stars for a score. From link version 2 on, only a score of 100 earns all three."""
    return (
        3 if points >= (THREE_STARS if version == 1 else 100) else 2 if points >= TWO_STARS else 1
    )


def fog_stars(moves: int, tremaux: int) -> int:
    """The stars in fog. Par takes luck there, so a run is compared with Trémaux's method."""
    return 3 if moves <= tremaux else 2 if 2 * moves <= 3 * tremaux else 1


def ranking(moves: int, time: int, assisted: bool) -> tuple[bool, int, int]:
    """Sorts the runs of one level, best first. Time only breaks ties."""
    return assisted, moves, time


def clock_text(time: int, tenths: bool = False) -> str:
    """Hundredths of a second as `m:ss`, or `h:mm:ss`."""
    seconds = time // 100
    hours, minutes = seconds // 3600, seconds // 60 % 60
    text = f"{hours}:{minutes:02d}" if hours else str(minutes)
    return f"{text}:{seconds % 60:02d}" + (f".{time // 10 % 10}" if tenths else "")
