# Water in a slit 0.1 mm high and 1 m deep. Its pressure falls by 12 mu U L / H^2 = 24 Pa.
kind: flow
solver: artificial-compressibility

mesh: {type: box, min: [0 mm, 0 mm], max: [2 mm, 0.1 mm], cells: [64, 32]}

fluid: {density: 1000 kg/m3, viscosity: 1 mPa s}

boundaries:
  x-min: {type: inlet, velocity: 10 mm/s, profile: developed}
  x-max: outlet

time: steady

output:
  lines:
    across: {from: [1.5 mm, 0 mm], to: [1.5 mm, 0.1 mm], points: 33}
