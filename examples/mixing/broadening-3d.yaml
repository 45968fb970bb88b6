# Diffusion broadening in a channel of rectangular section, as in Shapiro and Drikakis (2005), section 4: Re = 50
# and Pe = 1000, on 16 x 16 x 16 and 56 x 32 x 16 cells. The front spreads fastest at the walls, where the liquid is slow.
kind: flow
solver: artificial-compressibility

mesh:
  type: y-junction
  angle: 0 deg
  width: 0.2 mm
  length: 2.7 mm
  inlet-length: 0.1 mm
  cells: {across: 32, along: 56, inlet: 16}
  depth: {size: 0.1 mm, cells: 16}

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
