"""Size limits. The web page's are lower, because its interpreter is slower and has no numpy."""

from game.maze.errors import MazeError


class Limits:
    """The size limits of one runtime. The first three are the longest side, in cells."""

    def __init__(
        self, divided: int, searched: int, drawn: int, cells: int, floyd_nodes: int, megabytes: int
    ) -> None:
        self.divided = divided  # for the habuc and division generators, which need no search
        self.searched = searched  # for anything that stores or searches every cell
        self.drawn = drawn  # for drawn and imported mazes
        self.cells = cells  # the most cells with another shape, a weave, an outline or a rule
        self.floyd_nodes = floyd_nodes
        self.megabytes = megabytes
        self.file_bytes = megabytes << 20

    def check_cells(self, count: int, what: str) -> None:
        if count > self.cells:
            raise MazeError(
                f"{count:,} cells are too many: the limit for {what} is {self.cells:,} cells."
            )

    def check_file(self, size: int) -> None:
        if size > self.file_bytes:
            raise MazeError(f"The file is larger than the limit of {self.megabytes} MB.")


PAGE = Limits(divided=2000, searched=200, drawn=100, cells=10_000, floyd_nodes=600, megabytes=2)
LIBRARY = Limits(
    divided=10000, searched=2000, drawn=2000, cells=1_000_000, floyd_nodes=3000, megabytes=64
)


def check_not_too_small(width: int, height: int) -> None:
    if width < 2 or height < 2:
        raise MazeError(f"{width}x{height} is too small: a maze has at least 2 cells a side.")


def check_sides(width: int, height: int, limit: int, what: str) -> None:
    if width > limit or height > limit:
        raise MazeError(
            f"{width}x{height} is too large: the limit for {what} is {limit:,} cells a side."
        )
