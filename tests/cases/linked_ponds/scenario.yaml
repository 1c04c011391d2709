backwater: true
duration: 12 h
nodes:
  # A forebay that its basin submerges.
  forebay-flood: {type: inflow, flow: [[0 h, 0], [1 h, 20], [3 h, 0]], to: forebay}
  forebay:
    type: pond
    storage: {shape: trapezoid, bottom: 100, depth: 8, length: 40, width: 30, side_slope: 3}
    outlets:
      pipe: {type: orifice, diameter: 18, elevation: 100}
      berm: {type: weir, length: 10, elevation: 103}
    to: basin
  basin:
    type: pond
    storage: {shape: trapezoid, bottom: 99.5, depth: 8, length: 120, width: 60, side_slope: 3}
    outlets:
      low: {type: orifice, diameter: 6, elevation: 99.5}
      spillway: {type: weir, length: 6, elevation: 104.5}

  # A pond that fills backward through an equalizer pipe.
  east-flood: {type: inflow, flow: [[0 h, 0], [1 h, 25], [3 h, 0]], to: east}
  west:
    type: pond
    storage: &twin {shape: trapezoid, bottom: 100, depth: 8, length: 100, width: 60, side_slope: 3}
    outlets: {pipe: {type: orifice, diameter: 15, elevation: 100}}
    to: east
  east: {type: pond, storage: *twin, outlets: {low: {type: orifice, diameter: 6, elevation: 100}}}

  # Two manholes that a vault backs up into.
  street-flood: {type: inflow, flow: [[0 h, 0], [0.5 h, 8], [2 h, 0]], to: first}
  first:
    type: pond
    storage: {areas: [[101, 16], [109, 16]]}
    outlets: {pipe: {type: orifice, diameter: 18, elevation: 101}}
    to: second
  second:
    type: pond
    storage: {areas: [[100.5, 16], [108.5, 16]]}
    outlets: {pipe: {type: orifice, diameter: 18, elevation: 100.5}}
    to: vault
  vault:
    type: pond
    storage: {areas: [[100, 6000], [108, 6000]]}
    outlets: {low: {type: orifice, diameter: 5, elevation: 100}}

  # A lagoon that is open to a tide.
  lagoon-flood: {type: inflow, flow: [[0 h, 0], [8 h, 2], [10 h, 0]], to: lagoon}
  lagoon:
    type: pond
    storage: {shape: trapezoid, bottom: 0, depth: 8, length: 200, width: 100, side_slope: 4}
    outlets: {pipe: {type: orifice, diameter: 18, elevation: 0}}
    tailwater: {step: 1 h, values: [-1, -0.73, 0, 1, 2, 2.73, 3, 2.73, 2, 1, 0, -0.73, -1]}
