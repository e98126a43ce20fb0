"""Shows a record of dailies as four figures and a chart, in the menu and on a daily's result."""

from game.play.runs.daily_record import DailyRecord, band_of
from game.web.browser.dom import Element, add


def show_record(parent: Element, record: DailyRecord, date: str, marker: str) -> None:
    """Fill `parent`. The word `marker` stands beside the bar that has the result of `date`."""
    parent.replaceChildren()
    parent.hidden = not record.firsts
    figures = add(parent, "dl")
    for label, value in (
        ("Chases" if "chase" in record.series else "Dailies", len(record.firsts)),
        ("Par found", len(record.par_dates)),
        ("Streak", record.streak),
        ("Longest", record.longest_streak),
    ):
        entry = add(figures, "div")
        add(entry, "dt", label)
        add(entry, "dd", f"{value:,}")
    # The chart is a table with its numbers written out, so a screen reader can read it.
    table = add(parent, "table")
    add(table, "caption", "First scores")
    rows, bands = add(table, "tbody"), record.first_scores()
    marked = band_of(record.firsts[date]) if date in record.firsts else ""
    most = max([count for _, count in bands] + [1])
    for name, count in bands:
        row = add(rows, "tr", "", "marked" if name == marked else "")
        add(row, "th", name, scope="row")
        cell = add(row, "td")
        add(cell, "i").style.width = f"{62 * count / most:.1f}%"
        add(cell, "b", f"{count:,}")
        if name == marked:
            add(cell, "small", " " + marker)
