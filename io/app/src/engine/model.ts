// A scenario as io/bridge describes it: its declarations, its tree and what is wrong with it.

export type Path = readonly string[];
export type Units = 'us' | 'si';

/** The bytes of a file, as one character for each. */
export type Bytes = string;

export interface HeldFile {
  name: string;
  bytes: Bytes;
}

/** All that a project is at one moment. Undo steps, autosave and the engine hold these. */
export interface Snapshot extends HeldFile {
  files: readonly HeldFile[];
}

export interface Choice {
  value: string;
  label: string;
  note?: string;
}

interface UnitHint {
  unit: string;
  otherUnits: string;
}

export type Reference = '' | 'node' | 'storm' | 'outlet' | 'siblingOutlet' | 'path' | 'file';

export interface TypedVariant extends UnitHint {
  kind: 'typed';
  label: string;
  refersTo: Reference;
  choices: Choice[];
  isClosed: boolean;
}

export interface TableVariant {
  kind: 'table';
  label: string;
  columns: (UnitHint & { label: string })[];
}

export interface CollectionVariant {
  kind: 'list' | 'named';
  label: string;
  refersTo: Reference;
  item: Variant[];
}

/** One way to write a value. */
export type Variant = TypedVariant | TableVariant | CollectionVariant | { kind: 'form'; label: string; form: number };

export interface Key {
  name: string;
  label: string;
  help: string;
  isRequired: boolean;
  default: string;
  variants: Variant[];
  /** If it is there, the key is shown even when it is empty, unless one of these is given: "key" or "key: value". */
  usualUnless?: string[];
}

interface Form {
  name: string;
  tag: string;
  help: string;
  keys: Key[];
}

export interface Declarations {
  /** The scenario's own is the first. */
  forms: Form[];
  limits: (UnitHint & { check: string })[];
  version: string;
}

export interface Tree {
  key: string;
  /** Missing if the value is empty or fits no declaration. */
  variant?: number;
  text?: string;
  entries?: Tree[];
}

export interface Diagnostic {
  severity: 'error' | 'warning';
  code: string;
  path: Path;
  message: string;
  range?: [line: number, column: number, endLine: number, endColumn: number];
}

export interface Link {
  path: Path;
  from: string;
  to: string;
  label: string;
}

export interface Point {
  x: number;
  y: number;
}

export interface Place extends Point {
  name: string;
}

export interface FileUse {
  file: string;
  path: string;
  steps: Path;
  found: boolean;
  reading?: string[];
}

export interface Outline {
  text: string;
  isValid: boolean;
  units: Units;
  diagnostics: Diagnostic[];
  files: FileUse[];
  links: Link[];
  places: Place[];
  /** Missing if the text is not YAML. */
  tree?: Tree;
}
