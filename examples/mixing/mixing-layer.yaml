# The inviscid mixing layer of Shapiro and Drikakis (2005), section 5, without units: two waves of the most unstable
# length roll up between streams of densities 3 and 1. The disturbance moves the layer by 1% of its wavelength;
# the first step makes it free of divergence.
kind: flow
solver: artificial-compressibility

mesh: {type: box, min: [0, -14.132], max: [28.264, 14.132], cells: [116, 116]}

fluid: {density: 2, viscosity: 0}

initial:
  density: 2 + tanh(y - 0.1413 * sin(0.4446 * x))
  velocity:
    - tanh(y - 0.1413 * sin(0.4446 * x))
    - 0

boundaries:
  x-min: periodic

time: {end: 30}
