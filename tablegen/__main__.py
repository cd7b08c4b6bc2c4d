import gc


def main() -> None:
    # The commands make many small tuples and hardly a cycle, so frequent collections only cost time.
    gc.set_threshold(200_000)
    from tablegen import cli

    try:
        cli.main(prog_name="tablegen")
    finally:
        gc.freeze()  # nor is there anything to collect at exit


if __name__ == "__main__":
    main()
