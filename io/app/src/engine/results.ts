// Results as io/bridge gives them: converted to the project's units, and worded.
import type { Bytes, Diagnostic, Point } from './model';

export interface Grid {
  headings: { name: string; unit: string; isNumber: boolean }[];
  rows: string[][];
}

export interface Line {
  name: string;
  peak: string;
  x: number[];
  y: number[];
}

export interface Panel {
  yTitle: string;
  fromZero: boolean;
  hangs: boolean;
  lines: Line[];
}

export interface Chart {
  xTitle: string;
  panels: Panel[];
  busyUntil?: number;
  logarithmicX: boolean;
}

export interface Verdict {
  verdict: string;
  passes: boolean;
}

/** Of one node in one storm. Each is empty if the node has none. */
interface Peaks {
  flow: string;
  stage: string;
  reverse: string;
  /** The critical duration. */
  duration: string;
}

export interface Results extends Verdict {
  checks: Grid;
  checksPass: boolean[];
  diagnostics: Diagnostic[];
  storms: { name: string; description: string }[];
  nodes: { name: string; peaks: Peaks[]; fails: boolean }[];
  featured: string[];
}

export interface Level {
  name: string;
  elevation: number;
  crown: number;
  label: string;
}

export interface Section {
  outlines: Point[][];
  chambers: Point[][];
  bottom: Level;
  top: Level;
  outlets: Level[];
  water: Level[];
}

export interface PondResults {
  section: Section;
  description: string;
  rating: Chart;
  ratingTable: Grid;
}

export interface Design extends Verdict {
  storage: string;
  footprint: string;
  ponds: { name: string; description: string[]; outlets: Grid }[];
}

export interface Sizing {
  bytes: Bytes;
  isFeasible: boolean;
  /** The given design passes, and nothing smaller was found. */
  isUnchanged: boolean;
  notes: string[];
  leftOut: string[];
  before: Design;
  after: Design;
  scope: string[];
  varied: string[];
  governing: string[];
  reasons: string[];
  warnings: Diagnostic[];
}
