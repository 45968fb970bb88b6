# A channel of three blocks that turns through a right angle, with finer cells at its walls.
kind: flow
solver: artificial-compressibility

mesh:
  type: blocks
  blocks:
    - corners: [[-2 mm, 1 mm], [0 mm, 1 mm], [0 mm, 1.5 mm], [-2 mm, 1.5 mm]]
      cells: [32, 24]
      clustering: [0.5, {ends: 2}]
      patches: {i-min: inlet}
    - corners: [[0 mm, 1 mm], [1 mm, 0 mm], [1.5 mm, 0 mm], [0 mm, 1.5 mm]]
      cells: [48, 24]
      clustering: [1, {ends: 2}]
      edges:
        - {between: [0, 1], arc: [0.6 mm, 0.8 mm]}
        - {between: [3, 2], arc: [0.9 mm, 1.2 mm]}
    - corners: [[1 mm, 0 mm], [1 mm, -3 mm], [1.5 mm, -3 mm], [1.5 mm, 0 mm]]
      cells: [40, 24]
      clustering: [3, {ends: 2}]
      patches: {i-max: outlet}

fluid:
  liquid: water
  diffusivity: 1e-8 m2/s
  species: {dye: {}, water: {}}

boundaries:
  inlet:
    type: inlet
    velocity: 0.1 m/s
    profile: developed
    mass-fractions: {dye: 0.001 * (1 + tanh((y - 1.25 mm) / 0.03 mm)), water: 1}
  outlet: outlet

time: steady
