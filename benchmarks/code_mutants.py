"""Run mutmut on a seeded sample of its mutants, and print those that the tests let through.

Usage: code_mutants.py [SIZE [SEED]]. What is mutated, and which tests run, is under [tool.mutmut] in pyproject.toml.
"""

import json
import random
import shutil
import subprocess
import sys
from pathlib import Path

MUTMUT = str(Path(sys.executable).with_name("mutmut"))
FOLDER = Path("mutants")


def exit_codes() -> dict[str, int | None]:
    """By mutant: what the tests returned, or None if it has not been run."""
    records = (json.loads(path.read_text("utf-8")) for path in FOLDER.rglob("*.py.meta"))
    return {name: code for record in records for name, code in record["exit_code_by_key"].items()}


def main(size: int = 400, seed: int = 0) -> None:
    shutil.rmtree(FOLDER, ignore_errors=True)
    # mutmut has no command that only lists mutants: asked for one that does not exist, it writes them all and stops.
    subprocess.run([MUTMUT, "run", "none"], capture_output=True)
    names = sorted(exit_codes())
    sample = sorted(random.Random(seed).sample(names, size))
    subprocess.run([MUTMUT, "run", *sample], stdout=subprocess.DEVNULL, check=True)
    codes = exit_codes()
    # Only a failed test counts: not a time-out, and not a function that no test reaches.
    survivors = [name for name in sample if codes[name] != 1]
    for name in survivors:
        difference = subprocess.check_output([MUTMUT, "show", name], text=True)
        print(name, *(line for line in difference.splitlines() if line.startswith(("- ", "+ "))), sep="\n")
    print(f"\nKilled {size - len(survivors)} of a sample of {size}, from {len(names)} mutants (seed {seed}).")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
