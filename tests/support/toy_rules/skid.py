"""Every step goes on until something stops it. It is a switch, with no piece in any cell."""

from game.play.rules.rule import Rule


class Skid(Rule):
    name = piece = "skid"
    slides = True
    switch_label = "Skid"


RULE = Skid
