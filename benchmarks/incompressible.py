#!/usr/bin/env python3
"""Time the Re 1000 cavity against simpleFoam, and multigrid against a single grid on the 2-D channel.

Needs Debian's openfoam and openfoam-examples, and the peer script in ../shared/peers. Exits 1 if Brume takes more than
a third of OpenFOAM's time, or multigrid more than a tenth of the single grid's.
"""

import argparse
import csv
import sys
from pathlib import Path
from statistics import median

from runners import ROOT, build_brume, run_brume, run_peer


def least_u(out):
    rows = csv.DictReader((out / "mixing/cavity/lines/centre.csv").read_text().splitlines())
    return min(float(row["u_m_per_s"]) for row in rows)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=ROOT / "benchmark-results")
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    out = options.out.resolve()
    build_brume(out)

    run_brume(out, "mixing/cavity", "convergence.tolerance=1e-11")
    converged = least_u(out)
    pairs = [(run_peer("cavity", "--reynolds", "1000", "--out", out / "openfoam-cavity"),
              run_brume(out, "mixing/cavity")) for _ in range(options.repeats)]
    (peer, ours), ratios = pairs[-1], sorted(p["cpu_s"] / b["cpu_s"] for p, b in pairs)
    print("| Code | Iterations | CPU s | Peak MB | Least u |\n" + "| --- " * 5 + "|")
    print(f"| simpleFoam | {peer['steps']} | {median(p['cpu_s'] for p, _ in pairs):.2f} | {peer['peak_rss_mb']:.0f} "
          f"| {peer['u_min']} |")
    print(f"| Brume | {ours['steps']} | {median(b['cpu_s'] for _, b in pairs):.2f} | {ours['peak_bytes'] / 2**20:.0f} "
          f"| {least_u(out):.5f} |")
    print(f"\nBrume is {median(ratios):.1f} times as fast ({ratios[0]:.1f} to {ratios[-1]:.1f}); its cycles take "
          f"{ours['profile']['transport_s']:.2f} s."
          f" Converging to 1e-11 moves u by {abs(least_u(out) - converged):.0e}.\n")

    multigrid, single = (run_brume(out, "mixing/broadening-2d", f"multigrid={cycles}") for cycles in ("fast", "none"))
    for name, run in (("Multigrid", multigrid), ("A single grid", single)):
        print(f"{name}: {run['steps']} cycles in {run['profile']['transport_s']:.2f} s; {run['cpu_s']:.1f} s in all.")
    return 0 if median(ratios) >= 3 and single["cpu_s"] >= 10 * multigrid["cpu_s"] else 1


if __name__ == "__main__":
    sys.exit(main())
