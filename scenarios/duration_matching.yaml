# A vault that matches the flow durations of the forest that it replaces, under a synthetic record of rain.
# The record is one made-up winter month, to keep the example quick. A real design needs decades of gage data, and its
# range is then written with floods, as in `range: [0.5 Q2, Q50]`.
title: Duration matching (synthetic rain)
time_step: 1 h

storms:
  synthetic-winter:
    description: Synthetic rain and evaporation, made up for this example. Do not design with them.
    rain: {file: data/synthetic_winter.csv, step: 1 h, unlisted: dry}
    evaporation:
      monthly: [0.6, 0.7, 1.3, 2, 3, 3.6, 4.2, 3.7, 2.4, 1.1, 0.5, 0.4]

nodes:
  forest:
    type: subbasin
    method: hspf
    areas:
      - {area: 2 ac, land: till-forest-flat}
  developed:
    type: subbasin
    method: hspf
    areas:
      - {area: 1.2 ac, land: impervious-flat, description: Roofs and pavement}
      - {area: 0.8 ac, land: till-lawn-flat, description: Lawn}
    to: vault
  vault:
    type: pond
    storage: {shape: trapezoid, bottom: 100 ft, depth: 7 ft, length: 107.4 ft, width: 53.7 ft, side_slope: 0}
    outlets:
      low: {type: orifice, diameter: 0.75 in, elevation: 100 ft}
      high: {type: orifice, diameter: 1.125 in, elevation: 103.92 ft}
      riser: {type: riser, diameter: 18 in, elevation: 106 ft}

criteria:
  - check: flow_duration
    at: vault
    range: [0.03 cfs, 0.09 cfs]
    levels: 20
    max: {node: forest, factor: 1.1}
    most_above: 50%
  - {check: freeboard, at: vault, min: 0.5 ft}

size:
  ponds:
    vault: {max_orifices: 2}
