title: "Ponds as HydroCAD printed them"
source: "Two ponds in public drainage reports. The figures are quoted from the tests of Coletronix/wavestorm, not from the reports, and for the seepage pond that project fitted Tc to the printed inflow"
shows: "Conductivity toward groundwater, and culverts with `inlet_control: orifice` under `through_method: lesser`"
checks:
  - what: "Peak outflow (cfs)"
    result: "/storms/{}/peak_flow"
    each: [ii-4.22/nodes/seepage, ii-5.33/nodes/seepage, ia-4.44/nodes/basin, ia-6.5/nodes/basin, ia-8.52/nodes/basin,
           ia-9.36/nodes/basin]
    printed: [0.04, 1.31, 0.64, 1.05, 1.46, 2.56]
    within: 0.02
    within_percent: 3
  - what: "Peak stage (ft)"
    result: "/storms/{}/peak_stage"
    each: [ii-4.22/nodes/seepage, ii-5.33/nodes/seepage, ia-4.44/nodes/basin, ia-6.5/nodes/basin, ia-8.52/nodes/basin,
           ia-9.36/nodes/basin]
    printed: [647.57, 647.81, 832.49, 833.72, 835.03, 835.18]
    within: 0.03
  - what: "Peak storage (ft3)"
    result: "/storms/{}/peak_storage"
    each: [ii-4.22/nodes/seepage, ii-5.33/nodes/seepage, ia-4.44/nodes/basin, ia-6.5/nodes/basin, ia-8.52/nodes/basin,
           ia-9.36/nodes/basin]
    printed: [1981, 2296, 986, 2240, 4071, 4311]
    within_percent: 2
