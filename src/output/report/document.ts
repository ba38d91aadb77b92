// A report as plain data, which html.ts and markdown.ts write out. No text in it is markup.
import type { Drawing, NetworkDrawing } from '../page/figure/figure-maker';
import type { Reference } from './references';

/** What a table and a figure both have. */
export interface Exhibit {
  title: string;
  /** How to read it. */
  subtitle?: string;
  /** The warnings that bear on it. */
  notes: string[];
  /** The command that gives it. */
  command: string;
}

export interface TableColumn {
  /** As in the command's output. */
  name: string;
  heading: string;
  isNumeric: boolean;
  cells: string[];
  /** For each row, the length of its bar, from 0 to 1. */
  bars?: number[];
}

export interface Table extends Exhibit {
  kind: 'table';
  columns: TableColumn[];
  /** Of each row's bars. */
  colours?: readonly (string | undefined)[];
  /** For each row, a bar that is divided into shares. */
  shares?: { share: number; colour: string }[][];
}

export interface Figure extends Exhibit {
  kind: 'figure';
  /** Ends the name of its file, beside a report in Markdown. */
  name: FigureName;
  drawing: Drawing & Partial<NetworkDrawing>;
  /** The same figure as a whole SVG file. */
  svg(): string;
}

export const FIGURE_NAMES = ['timeline', 'network', 'game'] as const;
export type FigureName = (typeof FIGURE_NAMES)[number];

export interface Paragraph {
  kind: 'paragraph' | 'caution';
  text: string;
}

export type Block = Paragraph | Table | Figure | { kind: 'warnings'; warnings: string[] };

export interface Finding {
  /** The number that the sentence turns on. */
  figure: string;
  sentence: string;
  /** It is listed only where there is room. */
  isMinor?: boolean;
}

export interface Section {
  id: string;
  title: string;
  blocks: Block[];
  findings: Finding[];
  /** Sentences for the paragraph on methods. */
  methods: string[];
}

/** What a report does not hold, and why. */
export interface Omission {
  subject: string;
  reason: string;
  command?: string;
}

/** A file that was read. A server or a pipe has no size or checksum. */
export interface InputFile {
  name: string;
  bytes?: number;
  sha256?: string;
}

export interface Report {
  title: string;
  standfirst: string;
  findings: (Finding & { section: Section })[];
  sections: Section[];
  omissions: Omission[];
  methods: string[];
  references: Reference[];
  /** How it was made, and how to repeat it. */
  provenance: string[];
  inputs: InputFile[];
  command: string;
}

export const paragraph = (...sentences: (string | false | undefined)[]): Paragraph => ({
  kind: 'paragraph',
  text: sentences.filter(Boolean).join(' '),
});
