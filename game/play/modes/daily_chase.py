"""The daily chase (`#chase`): a level with the Minotaur for each date, harder through the week.

Links name a chase only by its date, so neither WEEK nor CHOSEN may ever change. Outside the dates
that CHOSEN covers, its weeks repeat.
"""

from game.play.levels.level import Level
from game.play.modes.dates import day_number

FIRST_DAY = "2026-12-21"  # a Monday
# The size and the number of gems, from Monday to Sunday.
WEEK = (((5, 5), 0), ((6, 6), 0), ((7, 7), 0), ((8, 8), 0), ((7, 7), 1), ((8, 8), 1), ((8, 8), 2))
DAYS_IN_A_FILE = 28  # of prebuilt levels
# One byte for each day: the number of the candidate seed that tools/chase.py chose.
CHOSEN = (
    b"&$%/%*1#'+;'*$&&%$(0,&(%-$,.%&%&#4###/*$#<.$&$'+3#(#&%&*%(%&$3%##'#+-$)#&,%02%#)%##2&$)$$,)"
    b"'&'%#-.&$*'+*8*$#&0$1#$(%*$2#%#.)*%%#&&'#(&#'#$#&$##B4'$#&+-#.A%%$&$0/,.2%$%'#%#&/)%%)$%,#A"
    b"-$$#'0,*#/&$-'###1#&?#,*(#%,&,&$#)3##'#%&)#$$&$(A)'(,'#'&$#+#$#)%$()#$&$0##+$*$$4)7&,$%)$$)"
    b"$$#$(*2#$/$/&;##'$$)5+&%&<(###&$&#-##&)*#'%$()$#H##&,($$$+*',(7%#**+,'&#$$&+.#$$'#1%%&(2.*-"
    b"(*%)$3N%(%.5+9$$#$&($4#$&#$$"
)


def _day_in_table(date: str) -> int:
    return (day_number(date) - day_number(FIRST_DAY)) % len(CHOSEN)


def chase_level(date: str) -> Level:
    day = _day_in_table(date)
    return candidate(day, CHOSEN[day], date)


def candidate(day: int, choice: int, date: str) -> Level:
    size, gems = WEEK[day % 7]
    seed = f"chase {day} {choice}"
    return Level(seed, size, cuts="even", gems=gems, minotaur=1, series=("chase", date))


def prebuilt_file(date: str) -> str:
    """Return the name of the file in static/prebuilt/ that holds a date's chase."""
    return f"chase-{_day_in_table(date) // DAYS_IN_A_FILE + 1}"
