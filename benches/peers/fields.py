#!/usr/bin/env python3
"""Times GF(3^n) in cubicff, FLINT and NTL on the same moduli, and prints a Markdown table.

Needs a C++ compiler, FLINT and NTL; --install gets them with apt-get.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
PACKAGES = ["g++", "libflint-dev", "libntl-dev"]
PEERS = {"flint": ["-lflint", "-lgmp"], "ntl": ["-lntl", "-lgmp", "-pthread"]}
ROUNDS = 3


def output(command):
    """The lines that a command prints."""
    done = subprocess.run(command, cwd=HERE, check=True, stdout=subprocess.PIPE, text=True)
    return done.stdout.splitlines()


def install():
    sudo = [] if os.geteuid() == 0 else ["sudo"]
    for arguments in (["update"], ["install", "-y", *PACKAGES]):
        subprocess.run([*sudo, "apt-get", *arguments], check=True, stdout=sys.stderr)


def build(peer, directory):
    program = Path(directory) / peer
    compiler = os.environ.get("CXX", "c++")
    try:
        output([compiler, "-O3", "-march=native", f"{peer}_fields.cpp", "-o", program, *PEERS[peer]])
    except (OSError, subprocess.CalledProcessError):
        sys.exit(f"cannot build the {peer} peer: install {', '.join(PACKAGES)}, or pass --install")
    return program


def time_ours():
    """The best of several rounds, by degree and by when the field is chosen."""
    best = {}
    for _ in range(ROUNDS):
        for line in output(["cargo", "bench", "-q", "-p", "cubicff-gf3", "--bench", "fields"]):
            row = json.loads(line)
            old = best.setdefault((row["degree"], row["choice"]), row)
            old.update({key: min(value, old[key]) for key, value in row.items()})
    return best


def time_peer(program, modulus):
    """For each operation, the best time and the type that gave it."""
    best = {}
    for _ in range(ROUNDS):
        for line in output([program, *map(str, modulus)]):
            kind, operation, time = line.split()
            result = (float(time), kind)
            best[operation] = min(result, best.get(operation, result))
    return best


def figure(value):
    return f"{value:,.0f}" if value >= 100 else f"{value:.1f}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--install", action="store_true", help="install the peers first")
    if parser.parse_args().install:
        install()
    with tempfile.TemporaryDirectory() as directory:
        programs = [build(peer, directory) for peer in PEERS]
        ours = time_ours()
        moduli = {degree: row["modulus"] for (degree, _), row in ours.items()}
        peers = {n: [time_peer(program, moduli[n]) for program in programs] for n in moduli}

    print("| Operation | n | Field chosen at | cubicff (ns) | FLINT (ns) | NTL (ns) | Ratio to the faster |")
    print("|---|--:|---|--:|--:|--:|--:|")
    for operation in ("product", "inverse", "sum"):
        for (degree, choice), row in sorted(ours.items()):
            (flint, kind), (ntl, _) = (times[operation] for times in peers[degree])
            cells = [operation, str(degree), choice, figure(row[operation])]
            cells += [f"{figure(flint)} (`{kind}`)", figure(ntl)]
            print(f"| {' | '.join(cells)} | {figure(min(flint, ntl) / row[operation])}x |")


if __name__ == "__main__":
    main()
