// The requests that io/bridge/bridge.cpp answers.
import type { Bytes, Declarations, Diagnostic, HeldFile, Outline, Path, Place, Point, Units } from './model';
import type { Chart, Grid, PondResults, Results, Sizing } from './results';

export type Edit =
  | { do: 'type' | 'rename' | 'connect' | 'paste' | 'followFloor'; path: Path; text: string }
  | { do: 'list'; path: Path; items: string[] }
  | { do: 'reshape'; path: Path; variant: number }
  | { do: 'add'; path: Path; variant?: number; text?: string; at?: Point }
  | { do: 'duplicate' | 'remove'; path: Path; at?: Point }
  | { do: 'sizeEveryPond' }
  | { do: 'place'; places: Place[] }
  | { do: 'noaa'; file: string; unit: string; distribution: string; years: number[] };

export interface Land {
  areas: { area: string; cover: string; soil: string }[];
  tc: string;
}

export interface NewSite {
  title: string;
  units: Units;
  storms: { name: string; depth: string }[];
  distribution: string;
  method: string;
  existing: Land;
  developed: Land;
  rule: 'existing' | 'rate';
  release: string;
  freeboard: string;
  floor: string;
  depth: string;
}

export type ExportFormat = 'report' | 'json' | 'csv' | 'swmm';

/** What is sent with each request, and what comes back. */
interface Exchanges {
  declarations: [{ units: Units }, Declarations];
  newSite: [{ site: NewSite | Pick<NewSite, 'title' | 'units'> }, { bytes: Bytes; errors: Diagnostic[] }];
  noaa: [{ file: HeldFile; unit: string; units: Units }, { years: number; depth: string; warning: string }[]];
  complete: [{ before: string; after: string }, { text: string; help: string }[]];
  outline: [object, Outline];
  edit: [{ edits: Edit[] } | { text: string }, { bytes: Bytes; added: Path; notes: string[] }];
  floorMove: [{ path: Path; before: string }, string];
  refusedTargets: [{ node: string }, string[]];
  run: [object, Results];
  summary: [{ storm: string }, { nodes: Grid; reaches: Grid }];
  hydrographs: [{ storms: string[]; nodes: string[] }, Chart];
  flowDurations: [object, { title: string; rule: string; chart: Chart; table: Grid }[]];
  pond: [{ node: string; storm: string }, PondResults];
  calculations: [
    { node: string; storm: string },
    { heading: string; sheets: { title: string; notes: string[]; table: Grid }[] },
  ];
  export: [{ format: ExportFormat; storm?: string }, { text: string; notes: string[] }];
  size: [object, Sizing];
}

export type Ask = keyof Exchanges;
export type Request<A extends Ask> = Exchanges[A][0];
export type Answer<A extends Ask> = Exchanges[A][1];

export type ToWorker = { module: WebAssembly.Module; request: object };
export type FromWorker = { progress: number } | { value: unknown } | { error: string } | { crash: string };
