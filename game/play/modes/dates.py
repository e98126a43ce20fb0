"""Converts between `YYYY-MM-DD` dates and day numbers, with no regard to time zones."""

from game.maze.errors import MazeError, quote

WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
_MONTHS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)


def _month_days(year: int, month: int) -> int:
    leap = year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
    return _MONTHS[month - 1] + (month == 2 and leap)


def _days_before_year(year: int) -> int:
    past = year - 1
    return past * 365 + past // 4 - past // 100 + past // 400


def date_text(year: int, month: int, day: int) -> str:
    return f"{year:04d}-{month:02d}-{day:02d}"


def day_number(date: str) -> int:
    """Return the number of days since Monday 0001-01-01."""
    parts = date.split("-")
    if [len(p) for p in parts] == [4, 2, 2] and all(c in "0123456789" for c in "".join(parts)):
        year, month, day = [int(p) for p in parts]
        if year and 1 <= month <= 12 and 1 <= day <= _month_days(year, month):
            return (
                _days_before_year(year)
                + sum([_month_days(year, m) for m in range(1, month)])
                + day
                - 1
            )
    raise MazeError(f"{quote(date)} is not a date. Write it as YYYY-MM-DD.")


def date_of(number: int) -> str:
    year = number // 366 + 1
    while _days_before_year(year + 1) <= number:
        year += 1
    day, month = number - _days_before_year(year), 1
    while day >= _month_days(year, month):
        day -= _month_days(year, month)
        month += 1
    return date_text(year, month, day + 1)


def weekday(date: str) -> int:
    """Return the day of the week, from 0 for Monday to 6 for Sunday."""
    return day_number(date) % 7
