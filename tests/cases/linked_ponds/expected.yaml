title: "Linked ponds"
source: "An independent integration of the same outlet equations as a stiff system, sampled each minute"
shows: "A submerged forebay, an equalizer pipe, manholes behind a vault, and a lagoon on a tide, with `backwater: true`. It tests the solver, not the outlet equations"
checks:
  - what: "Peak stage (ft)"
    result: "/storms/base/nodes/{}/peak_stage"
    each: [forebay, basin, west, east, first, second, vault, lagoon]
    derived: [105.033, 105.03, 106.149, 106.384, 103.867, 103.817, 103.789, 2.998]
    from: "that integration"
    within: 0.02
  - what: "Stage at 12 h (ft)"
    result: "/storms/base/nodes/{}/series/stage/720"
    each: [forebay, basin, west, east, first, second, vault, lagoon]
    derived: [100.774, 100.773, 103.219, 103.2, 101, 100.5, 100.163, 0.401]
    from: "that integration"
    within: 0.02
  - what: "Peak flow (cfs)"
    result: "/storms/base/nodes/{}/peak_flow"
    each: [forebay, basin, west, east, first, second, vault, lagoon]
    derived: [19.156, 9.948, 1.168, 2.418, 7.969, 7.948, 1.283, 7.141]
    from: "that integration"
    within: 0.05
    within_percent: 2
  - what: "Peak reverse flow (cfs)"
    result: "/storms/base/nodes/{}/peak_reverse_flow"
    each: [forebay, basin, west, east, first, second, vault, lagoon]
    derived: [0, 0, 8.376, 0, 0, 0, 0, 6.424]
    from: "that integration"
    within: 0.05
    within_percent: 2
  - what: "Peak stage at a 6-minute step (ft)"
    result: "/storms/base/nodes/{}/peak_stage"
    set: "time_step=6 min"
    each: [forebay, basin, west, east, first, second, vault, lagoon]
    derived: [105.033, 105.03, 106.149, 106.384, 103.867, 103.817, 103.789, 2.998]
    from: "that integration"
    within: 0.1
  - what: "Stage at 12 h at a 6-minute step (ft)"
    result: "/storms/base/nodes/{}/series/stage/120"
    set: "time_step=6 min"
    each: [forebay, basin, west, east, first, second, vault, lagoon]
    derived: [100.774, 100.773, 103.219, 103.2, 101, 100.5, 100.163, 0.401]
    from: "that integration"
    within: 0.1
