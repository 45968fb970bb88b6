# Water meets ethanol in a T-junction, in turns: the inlets pulse against each other, which folds the interface.
kind: flow
solver: artificial-compressibility

mesh:
  type: t-junction
  width: 0.2 mm
  inlet-width: 0.2 mm
  length: 1.6 mm
  cells: {across: 24, along: 120}

fluid:
  diffusivity: 1.2e-9 m2/s
  species: {ethanol: {}, water: {}}

boundaries:
  inlet-a: {type: inlet, species: ethanol, profile: developed, velocity: 1 mm/s * (1 + 0.9 * sin(2 * pi * t / 0.4 s))}
  inlet-b: {type: inlet, species: water, profile: developed, velocity: 1 mm/s * (1 - 0.9 * sin(2 * pi * t / 0.4 s))}
  outlet: outlet

front: none

time: {end: 2 s, courant: 3}
