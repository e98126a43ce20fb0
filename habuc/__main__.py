"""The `habuc` command, which is also `python -m habuc`."""

from habuc._loading import claim_name


def main() -> int:
    claim_name()
    from game.cli import main as command

    return command.main()


if __name__ == "__main__":
    raise SystemExit(main())
