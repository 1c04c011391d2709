# Two ways to infiltrate runoff: a stone bed with perforated pipes for a roof, and an open basin that
# receives the street runoff and any overflow from the bed.
title: Sandy Lane infiltration
time_step: 2 min

storms:
  water-quality: {depth: 1.4 in, distribution: type-ia}
  10-yr:         {depth: 4.46 in, distribution: type-ia}

nodes:
  roof: {type: subbasin, area: 12000 sf, cn: 98, tc: 5 min, to: bed}
  bed:
    type: pond
    storage:
      shape: trapezoid
      bottom: 104 ft
      depth: 4 ft
      length: 50 ft
      width: 10 ft
      side_slope: 0
      porosity: 40%
      contains:  # the pipes displace stone, so their volume is counted only once
        - {shape: pipe, bottom: 104.5 ft, diameter: 30 in, length: 48 ft, count: 2}
    outlets:
      soil: {type: infiltration, rate: 2 in/h}
      overflow: {type: orifice, diameter: 8 in, elevation: 107 ft}
    to: basin

  street:
    type: subbasin
    areas: [{area: 0.9 ac, cn: 98}, {area: 1.4 ac, cover: open-space-good, soil: A}]
    tc: 10 min
    to: basin
  basin:
    type: pond
    storage: {shape: trapezoid, bottom: 98 ft, depth: 4 ft, length: 66 ft, width: 33 ft, side_slope: 4}
    outlets:
      soil: {type: infiltration, rate: 2 in/h, area: wetted}
      spillway: {type: weir, length: 6 ft, breadth: 5 ft, elevation: 101 ft}

criteria:
  - {check: volume, at: bed, storms: [water-quality], max: 0 ft3}  # no surface discharge
  - {check: volume, at: basin, max: 0 ft3}
  - {check: drain_time, at: basin, max: 30 h}

size:
  ponds:
    basin: {max_orifices: 0}
