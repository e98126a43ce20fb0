"""`python -m game` is the `habuc` command."""

from game.cli.main import main

raise SystemExit(main())
