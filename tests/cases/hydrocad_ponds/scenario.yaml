time_step: 0.6 min
storms:
  ii-4.22: {depth: 4.22 in, distribution: type-ii, interpolation: smooth}
  ii-5.33: {depth: 5.33 in, distribution: type-ii, interpolation: smooth}
  ia-4.44: {depth: 4.44 in, distribution: type-ia, interpolation: smooth}
  ia-6.5:  {depth: 6.5 in, distribution: type-ia, interpolation: smooth}
  ia-8.52: {depth: 8.52 in, distribution: type-ia, interpolation: smooth}
  ia-9.36: {depth: 9.36 in, distribution: type-ia, interpolation: smooth}
duration: 30 h
nodes:
  sandy-lot: {type: subbasin, method: nrcs, area: 2.265, cn: 54, tc: 6.7, to: seepage}
  seepage:
    type: pond
    storage:
      - areas: [[645.5, 511], [646, 624], [647, 867], [647.7, 1054], [647.75, 1380], [648, 1515]]
      - areas: [[645.5, 88], [646.5, 187], [647.7, 337]]
    outlets:
      weir: {type: weir, length: 4, breadth: 3, elevation: 647.55}
      soil: {type: infiltration, rate: 1.75, area: surface, groundwater: 640.44}

  hillside:
    {type: subbasin, method: nrcs, areas: [{area: 1.086, cn: 75}, {area: 1.01, cn: 70}], weighting: cn, tc: 8.9, to: basin}
  basin:
    type: pond
    through_method: lesser
    storage: {areas: [[831, 483], [832, 722], [833, 986], [834, 1276], [835, 1590], [836, 1930]]}
    outlets:
      slots: {type: orifice, width: 2 in, height: 6 in, count: 4, elevation: 831.75, coefficient: 0.6, through: low-pipe}
      low-grate: {type: orifice, diameter: 18 in, elevation: 833, coefficient: 0.6, orientation: horizontal,
                  weir_coefficient: 3.27, through: low-pipe}
      low-pipe: {type: culvert, diameter: 6 in, elevation: 831.5, length: 37, outlet_elevation: 826.1, n: 0.01,
                 inlet: metal-projecting, inlet_control: orifice}
      high-grate: {type: orifice, diameter: 18 in, elevation: 835, coefficient: 0.6, orientation: horizontal,
                   weir_coefficient: 3.27, through: high-pipe}
      high-pipe: {type: culvert, diameter: 8 in, elevation: 833, length: 32, outlet_elevation: 826.1, n: 0.01,
                  inlet: metal-projecting, inlet_control: orifice}
