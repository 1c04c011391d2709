# A small commercial lot by the modified Rational method. Each storm is run at every duration from 5 minutes to 24
# hours, and the basin is judged on its worst. The IDF formulas and the permit are made up for this example.
title: Oak Street clinic

storms:
  2-yr:   {idf: {a: 52, b: 12, c: 0.82}, distribution: uniform, duration: critical}
  10-yr:  {idf: {a: 70, b: 12, c: 0.80}, distribution: uniform, duration: critical}
  100-yr: {idf: {a: 92, b: 12, c: 0.78}, distribution: uniform, duration: critical}

nodes:
  existing: {type: subbasin, description: Pasture, method: rational, area: 3.2 ac, c: 0.3, tc: 22 min}

  clinic:
    type: subbasin
    description: The building, its parking and its lawns
    method: rational
    areas:
      - {description: Roof, area: 0.7 ac, c: 0.95}
      - {description: Parking and walks, area: 1.2 ac, c: 0.9}
      - {description: Lawn, area: 1.3 ac, c: 0.25}
    tc: 10 min
    to: basin
  basin:
    type: pond
    description: Dry detention basin at the southeast corner
    storage: {shape: trapezoid, bottom: 640 ft, depth: 5 ft, length: 90 ft, width: 45 ft, side_slope: 3}
    outlets:
      low:      {type: orifice, diameter: 7 in, elevation: 640 ft}
      spillway: {type: weir, description: Emergency spillway, length: 15 ft, elevation: 644 ft}

criteria:
  - description: Each release is at most the existing peak of the same storm
    check: peak_flow
    at: basin
    max: {node: existing}
  - description: The 100-year release is at most the existing 10-year peak
    check: peak_flow
    at: basin
    storms: [100-yr]
    max: {node: existing, storm: 10-yr}
  - description: The 100-year water stays below the spillway
    check: peak_stage
    at: basin
    storms: [100-yr]
    max: 644 ft
  - description: The spillway alone passes the 100-year storm
    check: freeboard
    at: basin
    storms: [100-yr]
    min: 0.5 ft
    blocked: [basin.low]

size:
  ponds:
    basin: {max_orifices: 1}
