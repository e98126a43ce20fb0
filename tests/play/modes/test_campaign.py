from game.maze.limits import PAGE
from game.maze.metrics import decisions
from game.maze.steps import run_to_end
from game.play.levels.build import build
from game.play.modes import campaign
from game.play.runs.solver_moves import solver_moves


def test_the_campaign_rises_in_measured_difficulty_and_adds_one_thing_at_a_time():
    measured, introduced = [], {}
    for number in range(1, 31):
        level = campaign.campaign_level(number)
        course = run_to_end(build(level))
        grid = run_to_end(course.grid())
        walks = [
            run_to_end(solver_moves(course, name, PAGE)) for name in ("wall-follower", "tremaux")
        ]
        wasted = sum(moves - course.par for moves in walks) // 2
        measured.append(campaign.difficulty(decisions(grid, list(course.route())), wasted))
        for place, present in enumerate(
            (level.route == "winding", level.braid, level.fog, level.exits)
        ):
            if present:
                introduced.setdefault(place, number)
    assert measured == sorted(set(measured))
    assert list(introduced.values()) == [first for first, _, _ in campaign.CHAPTERS[1:5]]
    assert campaign.campaign_level(1).size == (5, 5)
