"""The `habuc` command, which is also `python -m habuc`."""

from habuc._loading import claim_name_game


def main() -> int:
    claim_name_game()
    from game.cli import main as command

    return command.main()


if __name__ == "__main__":
    raise SystemExit(main())
