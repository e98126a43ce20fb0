from game.play.modes.daily_puzzle import puzzle_level
from game.play.runs.daily_record import DailyRecord, until_par
from game.play.text.result_text import daily_share


def finish(day, moves, assisted=False, link="#v=2&puzzle="):
    date = f"2026-03-{day:02d}"
    result = {"level": link + date, "daily": date, "day": date, "at": day, "time": 1230}
    return result | {"par": 50, "moves": moves, "assisted": assisted, "stars": 2}


def shared(*finishes):
    return daily_share(puzzle_level("2026-03-02"), list(finishes)).split("\n")[1:]


def test_the_first_finish_is_charted_and_a_later_par_is_recorded():
    results = [finish(2, 54), finish(2, 50), finish(3, 70), finish(3, 50, True), finish(4, 50)]
    record = DailyRecord(results + [finish(5, 50, True)], "2026-03-06")
    assert record.par_dates == {"2026-03-02", "2026-03-04"}
    assert (record.streak, record.longest_streak) == (4, 4)
    counts = {"Par": 1, "95–99": 0, "90–94": 1, "80–89": 0, "Under 80": 1, "Assisted": 1}
    assert record.first_scores() == list(counts.items())


def test_each_series_has_its_own_record():
    results = [finish(2, 50, link="#v=1&daily="), finish(3, 50), finish(4, 50, link="#v=3&other=")]
    assert DailyRecord(results, "2026-03-04").streak == 2
    assert DailyRecord(results, "2026-03-04", ("other",)).par_dates == {"2026-03-04"}


def test_the_shared_row_has_an_emoji_for_each_try_until_par():
    missed, par = finish(2, 54), finish(2, 50)
    assert until_par([missed, par, missed]) == [missed, par]
    assert shared((missed, 2), (missed, 0), (par, 1)) == [
        "🔄🚪🚪🏆",
        "Score 92 in 0:12.3, 2 tries",
        "Par found on try 4.",
    ]
    assert shared((finish(2, 50, True), 1)) == ["💡", "Score 100 in 0:12.3, assisted, 1 try"]
    assert shared((par, 64))[0] == "🔄" * 7 + "…🔄🏆"
