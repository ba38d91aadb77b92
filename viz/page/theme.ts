import { Observable } from '../observable';
import { PALETTES, type Theme } from '../palette';

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

export const systemTheme = (): Theme => (prefersDark.matches ? 'dark' : 'light');

/** Follows the system's light or dark setting, and gives the style sheets the colours that the pictures use. */
export function pageTheme(): Observable<Theme> {
  const theme = new Observable(systemTheme());
  prefersDark.addEventListener('change', () => theme.set(systemTheme()));
  theme.watch((name) => {
    const { dataset, style } = document.documentElement;
    dataset.theme = name;
    for (const colour of ['ink', 'quiet', 'rule', 'paper'] as const)
      style.setProperty(`--${colour}`, PALETTES[name][colour]);
  });
  return theme;
}
