"""Game modes: the dailies, the campaign, the packs and the first visit."""
