"""The Minotaur and ice, played and searched from a maze's public attributes alone.

This shares no code with the rules, so that tests can hold them to it.
"""

import json
import random
from collections import deque

import game

WAYS = ((0, -1), (1, 0), (0, 1), (-1, 0))
# The Minotaur must be lured above the wall on the left before it is safe to set off.
EXAMPLE = {
    "version": 3,
    "grid": "square",
    "cells": [[6, 14, 12], [1, 7, 9], [2, 11, 8]],
    "start": [0, 2],
    "exits": [[2, 2]],
    "minotaur": [1, 0],
}


class Puzzle:
    def __init__(self, maze, minotaur=True):
        self.maze, self.exits = maze, maze.exits
        self.open = {pair for a, b in maze.passages() for pair in ((a, b), (b, a))}
        self.start = (maze.start, maze.minotaur if minotaur else None, frozenset(maze.gems))

    def step(self, cell, way):
        ahead = (cell[0] + way[0], cell[1] + way[1])
        return ahead if (cell, ahead) in self.open else None

    def chase(self, his, cell):
        across, down = ((a > b) - (a < b) for a, b in zip(cell, his))
        return self.step(his, (across, 0)) or self.step(his, (0, down)) or his

    def is_won(self, state):
        return state[0] in self.exits and not state[2]

    def after(self, state, way):
        """The next state; None if the move is a bump, or is caught."""
        cell, his, gems = state
        if way and not self.step(cell, way):
            return None
        while way and self.step(cell, way):
            cell = self.step(cell, way)
            gems -= {cell}
            if not self.maze.ice or self.is_won((cell, his, gems)):
                break
        if his and cell != his and not self.is_won((cell, his, gems)):
            his = self.chase(self.chase(his, cell), cell)
        return None if cell == his else (cell, his, gems)

    def neighbours(self, state):
        moves = [*WAYS, None] if state[1] else WAYS
        return [other for way in moves if (other := self.after(state, way))]

    def fewest_moves(self, state=None):
        moves, queue = {state or self.start: 0}, deque([state or self.start])
        while queue:
            state = queue.popleft()
            if self.is_won(state):
                return moves[state]
            for other in self.neighbours(state):
                if other not in moves:
                    moves[other] = moves[state] + 1
                    queue.append(other)
        return None


def random_puzzle(seed, rule):
    """A small drawn maze with a rule. It may have holes and gems, and may not be winnable."""
    chance = random.Random(seed)
    width, height = chance.randint(2, 6), chance.randint(3, 5)
    cells = [(x, y) for y in range(height) for x in range(width)]
    draft = game.Draft((width, height)).clear()
    pairs = [(a, b) for a in cells for b in ((a[0] + 1, a[1]), (a[0], a[1] + 1)) if b in cells]
    draft.add_passages([pair for pair in pairs if chance.random() < 0.72])
    chance.shuffle(cells)
    draft.set_start(cells.pop()).add_exit(cells.pop())
    his = cells.pop()
    for edit in chance.choices([draft.add_gem, draft.add_exit, draft.delete_cell], k=seed % 4):
        edit(cells.pop())
    record = json.loads(draft.maze().to_json())
    record |= {"version": 3, "grid": "square", rule: his if rule == "minotaur" else 1}
    return game.loads(json.dumps(record))
