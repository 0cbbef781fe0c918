"""Starts the `pierwise` command."""

import gc


def main() -> None:
    # Loading Numba makes many objects that live to the end. Sweeping them costs a third of a second.
    gc.set_threshold(200_000)
    try:
        from pierwise.cli import run

        run()
    except KeyboardInterrupt:
        raise SystemExit(130) from None
    finally:
        gc.freeze()


if __name__ == "__main__":
    main()
