"""Starts the `pierwise-server` command."""


def main() -> None:
    try:
        from pierwise_services.cli import run

        run()
    except KeyboardInterrupt:
        raise SystemExit(130) from None


if __name__ == "__main__":
    main()
