# Glass beads settle out of water in a channel, whose end is split into an upper and a lower outlet.
kind: flow
solver: artificial-compressibility

mesh:
  type: blocks
  blocks:
    - corners: [[0 mm, 0 mm], [10 mm, 0 mm], [10 mm, 0.2 mm], [0 mm, 0.2 mm]]
      cells: [80, 12]
      patches: {i-min: sheath, i-max: lower}
    - corners: [[0 mm, 0.2 mm], [10 mm, 0.2 mm], [10 mm, 0.4 mm], [0 mm, 0.4 mm]]
      cells: [80, 12]
      patches: {i-min: feed, i-max: upper}

fluid: {liquid: water}
gravity: [0, -9.81 m/s2]

boundaries:
  sheath: {type: inlet, velocity: &parabola [7.5 mm/s * (1 - (y / 0.2 mm - 1)^2), 0]}
  feed: {type: inlet, velocity: *parabola}
  lower: outlet
  upper: outlet

injectors:
  - {name: fine, type: inlet, patch: feed, solid: {density: 2500 kg/m3}, droplet-diameter: 4 um, mass-flow: 0.1 mg/s, duration: 1 s}
  - {name: coarse, type: inlet, patch: feed, solid: {density: 2500 kg/m3}, droplet-diameter: 11 um, mass-flow: 0.1 mg/s, duration: 1 s}

time: {flow: steady, end: 4 s}
