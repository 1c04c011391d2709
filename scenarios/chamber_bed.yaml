# Arch chambers in a stone bed under a parking lot. The bed infiltrates, and an orifice and a weir release the rest.
# The permit is made up for this example.
title: Mill Road parking lot
time_step: 2 min

storms:
  2-yr:   {depth: 3.2 in, distribution: type-iii, interpolation: smooth}
  10-yr:  {depth: 4.8 in, distribution: type-iii, interpolation: smooth}
  100-yr: {depth: 7.0 in, distribution: type-iii, interpolation: smooth}

nodes:
  existing: {type: subbasin, description: Field before development, method: nrcs, area: 1.1 ac, cn: 70, tc: 15 min}

  lot:
    type: subbasin
    method: nrcs
    areas:
      - {description: Pavement, area: 0.75 ac, cn: 98}
      - {description: Roof, area: 0.1 ac, cn: 98}
      - {description: Islands and lawn, area: 0.25 ac, cover: open-space-good, soil: B}
    weighting: split
    tc: 10 min
    to: bed
  bed:
    type: pond
    description: Chambers under the north parking bay
    storage: {shape: chambers, model: SC-800, rows: 8, per_row: 16, bottom: 96 ft}
    outlets:
      soil:     {type: infiltration, description: Half of the tested rate, rate: 1 in/h}
      low:      {type: orifice, diameter: 5 in, elevation: 96 ft}
      overflow: {type: weir, description: Weir plate in the outlet manhole, length: 4 ft, elevation: 99.2 ft}

criteria:
  - {description: No increase in the peak flow, check: peak_flow, at: bed, max: {node: existing}}
  - description: One inch over the impervious area infiltrates
    check: infiltrated_volume
    at: bed
    storms: [2-yr]
    min: {depth: 1 in, over: impervious}
  - {description: The bed empties within three days, check: drain_time, at: bed, max: 72 h}
  - {description: The water stays within the stone, check: freeboard, at: bed, storms: [100-yr], min: 0.25 ft}

size:
  ponds:
    bed: {max_orifices: 2, max_width: 40 ft, max_length: 150 ft}
