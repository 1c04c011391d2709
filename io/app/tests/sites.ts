export const smallSite = `title: Small site
storms:
  10-yr: {depth: 4 in, distribution: type-ia}
nodes:
  lot: {type: subbasin, area: 2 ac, cn: 90, tc: 10 min, to: pond}  # with its roofs
  pond:
    type: pond
    storage: {shape: trapezoid, bottom: 100 ft, depth: 5 ft, length: 80 ft, width: 40 ft, side_slope: 3}
    outlets:
      low: {type: orifice, diameter: 4 in, elevation: 100 ft}
criteria:
  - {check: freeboard, at: pond, min: 1 ft}
`;

export const noaaDownload = `Point precipitation frequency estimates (inches)
NOAA Atlas 14 Volume 2 Version 3

by duration for ARI (years):, 2,10,25,100
60-min:, 1.20,1.80,2.10,2.60
6-hr:, 2.00,2.90,3.40,4.40
24-hr:, 2.70,3.80,4.50,5.90
`;

/** Four nodes for each site: a subbasin, a pond, a reach, and a junction in a tree that is three wide. */
export function network(sites: number) {
  const lines = ['storms:', '  10-yr: {depth: 4.46 in, distribution: type-ia}', 'nodes:'];
  for (let i = 0; i < sites; i++) {
    lines.push(
      `  lot-${i}: {type: subbasin, area: ${2 + (i % 9)} ac, cn: ${70 + (i % 20)}, tc: ${10 + (i % 25)} min, to: pond-${i}}`,
      `  pond-${i}:`,
      '    type: pond',
      '    storage: {shape: trapezoid, bottom: 100 ft, depth: 6 ft, length: 150 ft, width: 60 ft, side_slope: 3}',
      '    outlets: {low: {type: orifice, diameter: 6 in, elevation: 100 ft}, spill: {type: weir, length: 8 ft, elevation: 104 ft}}',
      `    to: pipe-${i}`,
      `  pipe-${i}: {type: reach, length: 600 ft, slope: 1%, n: 0.013, section: {shape: pipe, diameter: 24 in}, to: mh-${i}}`,
      `  mh-${i}: {type: junction${i > 0 ? `, to: mh-${Math.floor((i - 1) / 3)}` : ''}}`,
    );
  }
  return `${lines.join('\n')}\n`;
}

export const twoPonds = `storms:
  2-yr: {depth: 2 in, distribution: type-ia}
  10-yr: {depth: 4 in, distribution: type-ia}
nodes:
  lots: {type: subbasin, area: 2 ac, cn: 90, tc: 10 min, to: north}
  shops: {type: subbasin, area: 1 ac, cn: 95, tc: 10 min, to: south}
  north:
    type: pond
    storage: {shape: trapezoid, bottom: 110 ft, depth: 5 ft, length: 80 ft, width: 40 ft, side_slope: 3}
    outlets:
      low: {type: orifice, diameter: 4 in, elevation: 110 ft}
      spill: {type: weir, length: 5 ft, elevation: 113.5 ft}
    to: creek
  south:
    type: pond
    storage: {shape: trapezoid, bottom: 100 ft, depth: 5 ft, length: 70 ft, width: 30 ft, side_slope: 3}
    outlets: {low: {type: orifice, diameter: 2 in, elevation: 100 ft}}
    to: creek
  creek: {type: junction}
criteria:
  - {check: peak_flow, at: creek, max: 1 cfs}
  - {check: freeboard, at: north, min: 1 ft}
`;
