export type Theme = 'light' | 'dark';

export interface Palette {
  /** For the largest communities or teams, in order. */
  groups: string[];
  otherGroups: string;
  /** From the most negative to the most positive. */
  sentiments: string[];
  /** From few to many. */
  ramp: string[];
  faded: string;
  ink: string;
  quiet: string;
  rule: string;
  paper: string;
}

// Six colours of Okabe and Ito's set for colour-blind readers, then two that differ from them in lightness.
// More could not be told apart, so the remaining groups are grey. Sentiment runs from orange to blue, never red to green.
export const PALETTES: Record<Theme, Palette> = {
  light: {
    groups: ['#0072b2', '#d55e00', '#009e73', '#e69f00', '#cc79a7', '#56b4e9', '#332288', '#6b2d1a'],
    otherGroups: '#b3b0a8',
    sentiments: ['#b34700', '#b3b0a8', '#005c96'],
    ramp: ['#cfe3f0', '#82b9dd', '#2380bb', '#0a3560'],
    faded: '#e9e6de',
    ink: '#1d2126',
    quiet: '#5f6670',
    rule: '#e0ddd4',
    paper: '#faf8f3',
  },
  dark: {
    groups: ['#2f93db', '#e8701a', '#10ad82', '#f0b030', '#d886b3', '#86cdf5', '#f5ee8a', '#b9a5ff'],
    otherGroups: '#5d6570',
    sentiments: ['#ff8a30', '#69717d', '#86cdf5'],
    ramp: ['#1f3850', '#21608f', '#3d9be0', '#cfeaff'],
    faded: '#222831',
    ink: '#eef0f3',
    quiet: '#9da6b3',
    rule: '#2c333e',
    paper: '#12161c',
  },
};

/** A `#rrggbb` colour with a share of another in it. */
export function mixed(colour: string, other: string, share: number): string {
  const levelAt = (hex: string, place: number): number => parseInt(hex.slice(place, place + 2), 16);
  const levels = [1, 3, 5].map((place) => (1 - share) * levelAt(colour, place) + share * levelAt(other, place));
  return `#${levels.map((level) => Math.round(level).toString(16).padStart(2, '0')).join('')}`;
}
