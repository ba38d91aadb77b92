import { PALETTES } from '../palette';
import type { Viewer } from '../state';

/** Follows the system's light or dark setting, and gives the style sheets the colours that the picture uses. */
export function applyTheme({ theme }: Viewer): void {
  const prefersDark = matchMedia('(prefers-color-scheme: dark)');
  const followSystem = (): void => theme.set(prefersDark.matches ? 'dark' : 'light');
  prefersDark.addEventListener('change', followSystem);
  followSystem();
  theme.watch((name) => {
    const { dataset, style } = document.documentElement;
    const { communities, otherCommunities, ink, paper } = PALETTES[name];
    dataset.theme = name;
    style.setProperty('--ink', ink);
    style.setProperty('--paper', paper);
    style.setProperty('--other-communities', otherCommunities);
    communities.forEach((colour, index) => style.setProperty(`--community-${index + 1}`, colour));
  });
}
