import { shownStore } from '../../engines/server-url';
import type { OptionList } from '../../model/option-list';
import { kebabCase } from '../../model/option-list';
import { quoted } from '../../output/report/command-line';
import { OPEN_OPTIONS, VIEW_OPTIONS } from '../../session/options';
import type { OpenOptions } from '../../session/session';

const OPTIONS: OptionList = { ...OPEN_OPTIONS, ...VIEW_OPTIONS };

function flagWords(name: string, value: unknown): string[] {
  const flag = kebabCase(name);
  if (value === undefined || OPTIONS[name]?.summary === undefined) return [];
  if (typeof value === 'boolean') return value ? [`--${flag}`] : OPTIONS[name].negatable ? [`--no-${flag}`] : [];
  if (OPTIONS[name].keepsCommas && Array.isArray(value)) return value.flatMap((one) => flagWords(name, one));
  const text = [value].flat().map(String).join(',');
  return text.startsWith('-') ? [`--${flag}=${text}`] : [`--${flag}`, text];
}

/** The command that has these options. A store's password is left out. */
export function commandLine(
  name: 'view' | 'compare',
  { files = [], db, columns = {}, ...options }: OpenOptions,
): string {
  const words = [
    ...files.map(shownStore),
    ...flagWords('db', db && shownStore(db)),
    ...Object.entries(columns).flatMap(([field, column]) => ['--column', `${field}=${column}`]),
    ...Object.entries(options).flatMap(([option, value]) => flagWords(option, value)),
  ];
  return ['tweetgraph', name, ...words.map(quoted)].join(' ');
}
