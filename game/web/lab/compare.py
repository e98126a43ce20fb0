"""The lab's Compare tab: statistics of every generator over many seeds, as a table and a chart."""

from game.formats.links.link import encode_size
from game.maze.errors import MazeError
from game.maze.generators import GENERATORS
from game.maze.limits import PAGE
from game.maze.steps import Work, scale_progress
from game.play.levels.level import Level
from game.play.levels.option_values import decode_size, decode_whole
from game.play.rules.route_details import rule_that_changes_moves
from game.web.browser.dom import add, by_id, emptied, now, on, on_click, put, show
from game.web.browser.tasks import Worker
from game.web.lab.lab_state import LabState, generators_for, with_generator
from game.workshop.compare import COLUMNS, check_comparison, survey

ABOUT = (
    "Means over the seeds. Straightness is the share of corridor cells that run straight on. "
    "Decisions are the forks on the shortest route. The walkers' columns are their scores."
)


class Compare:
    def __init__(self, lab: LabState) -> None:
        self._lab = lab
        self._names: list[str] = []
        self._rows: dict[str, dict[str, float]] = {}
        self._worker = Worker(self._stopped, self._progress)
        for key, heading, _ in COLUMNS:
            add(by_id("compare-column"), "option", heading, value=key)
        on("compare-column", "change", lambda _: self._render())
        on_click("compare-run", self._clicked)

    def open(self, fields: dict[str, str]) -> None:
        base, count = self._lab.generated_level(), decode_whole(fields.get("count", "10"), "count")
        levels = self._levels(base, count)
        by_id("compare-size").value = encode_size(base)
        by_id("compare-count").value = count
        self._names = [level.algo for level in levels]
        unfit = [GENERATORS.title(name) for name in GENERATORS.names if name not in self._names]
        left_out = f" Left out, since they need whole rows of squares: {', '.join(unfit)}."
        about = ABOUT + left_out if unfit else ABOUT
        rule = rule_that_changes_moves(self._lab.course.machine)
        if rule and base.rules():
            about += f" A walker cannot {rule.ability}, and scores 0 unless it gets out by luck."
        put("lab-about", about)
        self._lab.update_address([("count", str(count))])
        self._rows = {}
        self._render()
        put("compare-run", "Cancel")
        put("compare-status", "Comparing…")
        show("compare-progress")
        self._worker.start(self._survey(levels, count), at_once=False)

    def cancel(self) -> None:
        self._worker.cancel()
        self._stopped("Cancelled. The finished rows stay.")

    def _levels(self, base: Level, count: int) -> list[Level]:
        plain = base.but(seed=base.seed[:58], route="normal", start=None, exits=(), farthest=False)
        levels = [with_generator(plain, name) for name in generators_for(base)]
        check_comparison(levels, count, PAGE)
        return levels

    def _clicked(self) -> None:
        if self._worker.busy:
            self.cancel()
            return
        try:
            size = decode_size(by_id("compare-size").value)
            count = decode_whole(by_id("compare-count").value, "count")
            base = self._lab.generated_level().but(size=size, start=None, exits=())
            self._levels(base, count)
            self._lab.change(base, [("count", str(count))])
        except MazeError as error:
            put("compare-status", error)

    def _progress(self, done: float) -> None:
        by_id("compare-progress").value = done

    def _stopped(self, why: str) -> None:
        put("compare-run", "Compare")
        put("compare-status", why)
        show("compare-progress", False)

    def _survey(self, levels: list[Level], count: int) -> Work[None]:
        for index, level in enumerate(levels):
            work = survey(level, count, PAGE, now)
            self._rows[level.algo] = yield from scale_progress(
                work, index / len(levels), (index + 1) / len(levels)
            )
            self._render()
        self._stopped(f"Done: {count * len(levels):,} mazes.")

    def _render(self) -> None:
        table, chart = emptied("comparison"), emptied("chart")
        head = add(add(table, "thead"), "tr")
        for heading in ["Generator"] + [column[1] for column in COLUMNS]:
            add(head, "th", heading, scope="col")
        charted, heading, chart_digits = [
            c for c in COLUMNS if c[0] == by_id("compare-column").value
        ][0]
        put("chart-title", heading)
        most = max([row[charted] for row in self._rows.values()] + [1e-9])
        rows = add(table, "tbody")
        for name in self._names:
            values, line = self._rows.get(name), add(rows, "tr")
            add(line, "th", GENERATORS.title(name), scope="row")
            for key, _, digits in COLUMNS:
                add(line, "td", f"%.{digits}f" % values[key] if values else "–")
            add(chart, "span", GENERATORS.title(name))
            bar = add(chart, "div", "", "meter")
            bar.style.width = f"{100 * values[charted] / most if values else 0}%"
            add(chart, "b", f"%.{chart_digits}f" % values[charted] if values else "–")
