#!/usr/bin/env python3
"""The exponent of a diffusion front between two streams whose parabolic profile is developed from the start.

Solves (1 - y^2) dY/dx = d2Y/dy2 / Pe by its eigenfunctions, for Pe = 1000 and a step at x = 0. Needs numpy.
"""

import numpy as np

CELLS, PECLET, LEVEL = 800, 1000, 0.2

y = (np.arange(CELLS) + 0.5) / CELLS * 2 - 1
second = np.eye(CELLS, k=1) + np.eye(CELLS, k=-1) - np.diag([1, *[2] * (CELLS - 2), 1])
scale = 1 / np.sqrt(1 - y * y)
rates, modes = np.linalg.eigh(scale[:, None] * second * scale * (CELLS / 2) ** 2 / PECLET)
shares = modes.T @ ((y > 0) / scale)
distances = np.geomspace(4, 38.4, 50)
fronts = [-np.interp(LEVEL, (scale * (modes @ (shares * np.exp(rates * x))))[y < 0], y[y < 0]) for x in distances]
print(f"{np.polyfit(np.log(distances), np.log(fronts), 1)[0]:.4f}")
