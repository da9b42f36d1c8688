#!/usr/bin/env python3
"""Times class addition and an L-polynomial in cubicff and SageMath, and prints a Markdown table.

SageMath is taken from the Python that --python names, or else installed under target/ with pip.
"""

import argparse
import re
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
PARTS = ["schemes", "singular", "pari", "ntl", "flint", "linbox", "modules", "groups"]
METHODS = {"add": ["hess", "km_small"], "zeta": ["L_polynomial"]}
WORK = {"add": "Class addition", "zeta": "L-polynomial"}


def install():
    environment = ROOT / "target" / "sage"
    python = environment / "bin" / "python"
    subprocess.run([sys.executable, "-m", "venv", environment], check=True)
    packages = [f"passagemath-{part}" for part in PARTS]
    subprocess.run([python, "-m", "pip", "install", "--quiet", *packages], check=True)
    return python


def time_ours():
    """Seconds by the name of the benchmark."""
    command = ["cargo", "bench", "-q", "--bench", "classes", "--", "--output-format=bencher", "sage/"]
    text = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout
    rows = re.findall(r"test (.*) \.\.\. bench: +([\d,]+) ns", text)
    return {name: int(time.replace(",", "")) / 1e9 for name, time in rows}


def time_sage(python, method, degree, equation, timeout):
    """The seconds, the method and the genus, or None if SageMath fails or takes too long."""
    command = [python, HERE / "sage_jacobians.py", method, degree, equation]
    try:
        done = subprocess.run(command, check=True, capture_output=True, text=True, timeout=timeout)
    except (subprocess.CalledProcessError, subprocess.TimeoutExpired) as error:
        print(f"{method} over GF(3^{degree}): {type(error).__name__}", file=sys.stderr)
        return None
    genus, seconds = done.stdout.split()
    return float(seconds), method, genus


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--python", help="a Python that can import SageMath")
    parser.add_argument("--timeout", type=float, default=120, help="seconds for one SageMath run")
    options = parser.parse_args()
    python, ours = options.python or install(), time_ours()

    print("| Work | Field | Genus | cubicff | SageMath | Ratio |\n|---|---|--:|--:|--:|--:|")
    for line in (HERE.parent / "curves.txt").read_text().splitlines():
        if line.startswith("#"):
            continue
        work, degree, equation = line.split("; ")
        runs = (time_sage(python, method, degree, equation, options.timeout) for method in METHODS[work])
        best = min(filter(None, runs), default=None)
        if best is None:
            sys.exit(f"SageMath gave no time for: {line}")
        theirs, method, genus = best
        field = "GF(3)" if degree == "1" else f"GF(3^{degree})"
        time = ours[f"sage/{work}/{field}/genus {genus}"]
        cells = [WORK[work], field, genus, f"{time * 1e6:.2f} µs", f"{theirs * 1e3:,.1f} ms (`{method}`)"]
        print(f"| {' | '.join(cells)} | {theirs / time:,.0f}x |", flush=True)


if __name__ == "__main__":
    main()
