title: "Flood frequency by Gumbel"
source: "Stubchaer (1975), The Santa Barbara Urban Hydrograph Method, tables 1 and 3"
shows: "The fit alone. The 22 annual peaks are themselves results of the paper's program, not gaged flows. Table 3
  prints runoff rates, and 1 in/h on this basin is 391 cfs"
command: [frequency, --maxima, peaks.csv, --column, peak, --json]
checks:
  - what: "10-year flow (cfs)"
    result: "/quantiles/10"
    printed: 305
    within_percent: 1
  - what: "25-year flow (cfs)"
    result: "/quantiles/25"
    derived: 407
    from: "1.04 in/h x 391"
    within_percent: 1
  - what: "50-year flow (cfs)"
    result: "/quantiles/50"
    derived: 481
    from: "1.23 in/h x 391"
    within_percent: 1
  - what: "100-year flow (cfs)"
    result: "/quantiles/100"
    derived: 555
    from: "1.42 in/h x 391"
    within_percent: 1
