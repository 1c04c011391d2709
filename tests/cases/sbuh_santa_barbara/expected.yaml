title: "SBUH, Santa Barbara, 16 November 1965"
source: "Stubchaer (1975), The Santa Barbara Urban Hydrograph Method, figure 3"
shows: "Agreement with the paper's program, which rounds its constants. The flows are not gaged. Two are left out as
  errors of the scan: it reads 12.63 and 221.64 where the next rows imply 12.0 and 221.0"
checks:
  - what: "Flow (cfs)"
    result: "/storms/storm/nodes/basin/series/flow"
    printed: [0, 3.78, 7.89, 8.49, 9.56, 11.64, 12.58, ~, 11.61, 12.56, 18.16, 43.2, 127.95, 192.02, 183.23, 157.68,
      124.25, 94.57, 72.13, 55.79, 44.07, 35.21, 28.51, 31.82, 47.81, 59.89, 58.07, 48.94, 41.41, 52.05, 83.13,
      109.49, 140.86, 201.79, 230.68, ~, 197.08, 152.78, 115.51, 87.33, 66.03, 49.92, 37.74, 28.54, 21.57, 16.31,
      12.33, 9.32, 7.05]
    within: 0.15
  - what: "Peak time (min)"
    result: "/storms/storm/nodes/basin/peak_time"
    derived: 340
    from: "the row of the maximum flow; the heading's 5.83 h is one step late"
    within: 0
