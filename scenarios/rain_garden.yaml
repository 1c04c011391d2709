# A lined rain garden: gravel, soil and a shallow basin, one on another. What passes the soil goes to an underdrain, and
# a riser takes the rest to the same pipe. The permit is made up for this example.
title: Library rain garden
time_step: 2 min

storms:
  water-quality: {depth: 1.2 in, distribution: type-ia}
  10-yr:         {depth: 3.9 in, distribution: type-ia}

nodes:
  existing: {type: subbasin, description: Lawn before development, area: 0.5 ac, cn: 84, tc: 10 min}

  site:
    type: subbasin
    areas:
      - {description: Roof and walks, area: 0.3 ac, cn: 98}
      - {description: Lawn, area: 0.2 ac, cover: open-space-good, soil: C}
    tc: 5 min
    to: garden
  garden:
    type: pond
    storage:
      - {shape: trapezoid, bottom: 97.5 ft, depth: 1 ft, length: 60 ft, width: 20 ft, side_slope: 0, porosity: 40%}
      - {shape: trapezoid, bottom: 98.5 ft, depth: 1.5 ft, length: 60 ft, width: 20 ft, side_slope: 0, porosity: 25%}
      - {shape: trapezoid, bottom: 100 ft, depth: 1.5 ft, length: 60 ft, width: 20 ft, side_slope: 3}
    outlets:
      soil:  {type: infiltration, description: Filter soil over the underdrain, rate: 2 in/h, through: pipe}
      riser: {type: riser, description: Overflow, diameter: 8 in, elevation: 100.75 ft, through: pipe}
      pipe:  {type: culvert, diameter: 6 in, elevation: 97 ft, length: 40 ft, slope: 1%, n: 0.011,
              inlet: concrete-square-headwall}

criteria:
  - description: The runoff of one inch on the impervious area is held below the overflow
    check: retained_volume
    at: garden
    storms: [water-quality]
    min: {depth: 1 in, over: impervious}
  - {description: No increase in the peak flow, check: peak_flow, at: garden, storms: [10-yr], max: {node: existing}}
  - {description: It empties within a day, check: drain_time, at: garden, max: 24 h}
  - {check: freeboard, at: garden, storms: [10-yr], min: 0.5 ft}

size:
  ponds:
    garden: {max_orifices: 0}
