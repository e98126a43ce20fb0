"""The library's public names, for CPython. Import these names from `habuc`."""

from game.library.arrays import from_numpy as from_numpy
from game.library.draft import Draft as Draft
from game.library.functions import GENERATORS as GENERATORS
from game.library.functions import SOLVERS as SOLVERS
from game.library.functions import compare as compare
from game.library.functions import generate as generate
from game.library.functions import load as load
from game.library.functions import loads as loads
from game.library.many import Batch as Batch
from game.library.many import generate_many as generate_many
from game.library.maze import Maze as Maze
from game.library.old_pickles import install_old_names
from game.library.solution import Solution as Solution
from game.library.solving import AllRoutes as AllRoutes
from game.library.solving import all_routes as all_routes
from game.library.solving import solve as solve
from game.maze.errors import MazeError as MazeError

install_old_names(public=globals())
