# A faint wave on u = tanh y at uniform density. Michalke (1964) gives the growth rate 0.1897 at the wave number 0.4446.
kind: flow
solver: artificial-compressibility

mesh:
  type: box
  min: [0, -14.132]
  max: [14.132, 14.132]
  refine: {min: [0, -3], max: [14.132, 3], cell-size: 0.2}

fluid: {density: 1, viscosity: 0}

initial:
  velocity:
    - tanh(y)
    - 1e-5 * sin(0.4446 * x) / cosh(y)

boundaries:
  x-min: periodic

time: {end: 35}

convergence: {tolerance: 1e-8}
