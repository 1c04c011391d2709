# Three lakes on a coastal site rise and fall together. Their control structure discharges to a tidal canal, and the
# storm drain that feeds the first lake backs up as the lake rises. The site, the tide and the rules are invented.
title: Linked lakes on a tidal canal
time_step: 2 min
backwater: true

storms:
  25-yr:  {depth: 8.5 in, distribution: type-ii-florida, interpolation: smooth}
  100-yr: {depth: 11 in, distribution: type-ii-florida, interpolation: smooth}

nodes:
  entrance: {type: subbasin, area: 1.5 ac, cn: 93, tc: 15 min, to: mh-1}
  mh-1: {type: manhole, invert: 1.2 ft, rim: 8 ft, pipe: {diameter: 24 in, length: 180 ft, slope: 0.2%}, to: mh-2}
  mh-2: {type: manhole, invert: 0.8 ft, rim: 7.5 ft, pipe: {diameter: 24 in, length: 120 ft, slope: 0.2%}, to: north-lake}

  north-homes: {type: subbasin, area: 9 ac, cn: 84, tc: 25 min, to: north-lake}
  north-lake:
    type: pond
    storage: {areas: [[-2 ft, 1.0 ac], [2 ft, 1.4 ac], [7 ft, 2.2 ac]]}
    initial_stage: 2 ft
    outlets:
      pipe: {type: culvert, diameter: 24 in, elevation: -1 ft, length: 220 ft, slope: 0, n: 0.013,
             inlet: concrete-groove-projecting}
    to: main-lake

  # No land drains to this lake. It fills backward through its pipe, and adds its storage to the others'.
  park-lake:
    type: pond
    storage: {areas: [[-2 ft, 0.8 ac], [2 ft, 1.1 ac], [7 ft, 1.8 ac]]}
    initial_stage: 2 ft
    outlets:
      pipe: {type: culvert, diameter: 24 in, elevation: -1 ft, length: 150 ft, slope: 0, n: 0.013,
             inlet: concrete-groove-projecting}
    to: main-lake

  south-homes: {type: subbasin, area: 16 ac, cn: 86, tc: 30 min, to: main-lake}
  main-lake:
    type: pond
    storage: {areas: [[-2 ft, 1.6 ac], [2 ft, 2.1 ac], [7 ft, 3.1 ac]]}
    initial_stage: 2 ft
    # A tide of 12.4 hours. At high water it stands above the bleeder, and flows in through it.
    tailwater: {step: 1.55 h, values: [1.0, 2.06, 2.5, 2.06, 1.0, -0.06, -0.5, -0.06, 1.0], repeat: true}
    outlets:
      bleeder: {type: orifice, diameter: 6 in, elevation: 2 ft}
      weir:    {type: weir, length: 2.5 ft, elevation: 3 ft}
    to: canal

  canal: {type: junction}

criteria:
  - {check: peak_flow, at: canal, storms: 25-yr, max: 0.6 cfs/ac}
  - {check: peak_stage, at: north-lake, storms: 25-yr, max: 5 ft, description: The crown of the lowest road}
  - {check: peak_stage, at: main-lake, storms: 100-yr, max: 6 ft, description: The lowest finished floor}
  - {check: freeboard, at: park-lake, storms: 100-yr, min: 1 ft}
  - {check: freeboard, at: mh-1, storms: 25-yr, min: 1 ft}
