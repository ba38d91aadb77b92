import type { Theme } from './state';

export interface Palette {
  /** For the largest communities, in order. */
  communities: string[];
  otherCommunities: string;
  faded: string;
  ink: string;
  paper: string;
}

// Six colours of Okabe and Ito's set for colour-blind readers, then two that differ from them in lightness.
// More could not be told apart, so the remaining communities are grey.
export const PALETTES: Record<Theme, Palette> = {
  light: {
    communities: ['#0072b2', '#d55e00', '#009e73', '#e69f00', '#cc79a7', '#56b4e9', '#332288', '#6b2d1a'],
    otherCommunities: '#a5a39c',
    faded: '#e5e2da',
    ink: '#1d2126',
    paper: '#faf8f3',
  },
  dark: {
    communities: ['#2287cf', '#e8701a', '#10ad82', '#f0b030', '#d886b3', '#86cdf5', '#f5ee8a', '#f4f0ff'],
    otherCommunities: '#69717d',
    faded: '#262c35',
    ink: '#eef0f3',
    paper: '#12161c',
  },
};

export function communityColour(community: number, theme: Theme): string {
  const { communities, otherCommunities } = PALETTES[theme];
  return communities[community - 1] ?? otherCommunities;
}
