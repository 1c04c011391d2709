title: "SBUH, Clays Mill, 22 May 1973"
source: "Stubchaer (1975), The Santa Barbara Urban Hydrograph Method, the example worked by hand in its discussion"
shows: "Agreement with a hand calculation that rounds each depth of runoff to 0.001 in. The flows are not gaged"
checks:
  - what: "Flow (cfs)"
    result: "/storms/storm/nodes/basin/series/flow"
    printed: [~, ~, 42, 200, 319, 294, 243, 199, 161, 131, 107, 87, 74, 64, 57, 51, 44, 39, 35, 28, 22, 17]
    within: 2
