kind: flow
solver: artificial-compressibility
mesh: {type: t-junction, width: 1, length: 2, cells: {across: 6, along: 8, inlet: 3}}
fluid: {viscosity: 0.1, diffusivity: 0.05, species: {a: {density: 0.8}, b: {density: 1}}}
boundaries:
  inlet-a: {type: inlet, velocity: 2, species: a}
  inlet-b: {type: inlet, velocity: 2, species: b}
  outlet: outlet
injectors: [{type: inlet, patch: inlet-a, solid: {density: 20}, droplet-diameter: 1 mm, mass-flow: 1 g/s, duration: 0.5 s, parcel-rate: 20}]
time: {end: 1, step: 0.1}
output: {interval: 0.5, fields: none}
