# Diffusion broadening between two streams, as in Shapiro and Drikakis (2005), section 4: Re = 50 and Pe = 1000
# on the inlets' height and peak speed, densities 1 and 0.8, and 36 x 36 and 196 x 72 cells.
kind: flow
solver: artificial-compressibility

mesh:
  type: y-junction
  angle: 0 deg
  width: 0.2 mm
  length: 4 mm
  inlet-length: 0.1 mm
  cells: {across: 72, along: 196, inlet: 36}

fluid:
  viscosity: 1 mPa s
  diffusivity: 5e-8 m2/s
  species:
    light: {density: 800 kg/m3}
    heavy: {density: 1000 kg/m3}

boundaries:
  inlet-a: {type: inlet, peak-velocity: 0.5 m/s, species: light}
  inlet-b: {type: inlet, peak-velocity: 0.5 m/s, species: heavy}
  outlet: outlet

time: steady

output:
  lines:
    x-17: {from: [1.7 mm, -0.1 mm], to: [1.7 mm, 0.1 mm], points: 145}
    outlet: {from: [3.9 mm, -0.1 mm], to: [3.9 mm, 0.1 mm], points: 145}
