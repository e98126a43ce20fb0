"""The Python library, which runs on CPython only. Users import these names from `habuc`."""

from game.library.arrays import from_numpy as from_numpy
from game.library.comparing import compare as compare
from game.library.draft import Draft as Draft
from game.library.generating import GENERATORS as GENERATORS
from game.library.generating import generate as generate
from game.library.loading import load as load
from game.library.loading import loads as loads
from game.library.many import Batch as Batch
from game.library.many import generate_many as generate_many
from game.library.maze import Maze as Maze
from game.library.old_pickles import install_old_names
from game.library.solution import Solution as Solution
from game.library.solving import SOLVERS as SOLVERS
from game.library.solving import AllRoutes as AllRoutes
from game.library.solving import all_routes as all_routes
from game.library.solving import solve as solve
from game.maze.errors import MazeError as MazeError

install_old_names(public=globals())
