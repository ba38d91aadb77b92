// What an anonymous report may show of rows, flags and warnings. Whatever is not listed here is withheld.
import { iso } from '../../model/time/iso';
import { foundKindOf } from '../../networks/find-groups';
import { PERIODS } from '../../questions/split/options';
import type { Anonymizer } from '../anonymize/anonymizer';

/** A `group` that is a number is a camp or a community. A `value` of the user's own may be an id. */
export type Holds =
  'account' | 'hashtag' | 'label' | 'time' | 'spike' | 'group' | 'value' | 'date' | 'hour' | 'language' | 'public';

/** What the text in a column is, by the column's name. Fixtures, domains and countries are public, as in the exports. */
// prettier-ignore
export const COLUMNS: Partial<Record<string, Holds>> = {
  user: 'account', author: 'account', topUsers: 'account', accounts: 'account',
  hashtag: 'hashtag', topHashtags: 'hashtag',
  label: 'label',
  time: 'time', first: 'time', last: 'time', start: 'time',
  spike: 'spike', kind: 'public', score: 'public',
  group: 'group', from: 'group', to: 'group', part: 'group',
  domain: 'public', country: 'public', code: 'public', sentiment: 'public', measure: 'public',
  game: 'public', home: 'public', away: 'public', team: 'public', file: 'public', format: 'public',
};

/** The kind and score of a football event. What follows them comes from the tweets' text. */
const EVENT = /^(?:(?:Goal|Half-time|Full-time) \d-\d|Red card|Penalty|Kick-off|Half-time|Full-time|Spam)(?=$|[,:;])/;

/** The flags whose values name no account and quote no text. */
// prettier-ignore
const PUBLIC_OPTIONS = new Set([
  'since', 'until', 'tz', 'lang', 'team', 'game', 'kinds', 'by', 'every', 'splitAt', 'inputTz', 'dateOrder', 'encoding',
  'colourBy', 'radius', 'title', 'source', 'output', 'db',
]);
/** The splits whose parts are named by the program, and not by the data. */
const PUBLIC_SPLITS = new Set(['group', 'lang', ...PERIODS]);

/** The warnings that hold only counts, and times no more exact than the interval of a chart. */
const PUBLIC_WARNINGS = [
  /^Left out(?: of [a-z ]+)?: [\d,]+ [a-z ,]+\.$/,
  /^(?:In no camp|Unscored|Not counted as replies|Still shortened): /,
  /^The tweets cover only part of /,
  /^Left out: the stop words of /,
  /^(?:--lang: t|T)he language of [\d,]+ tweets? was detected /,
  /^No hashtag scores \d or more in \d+ parts?: (?:\d\d?|before|after|, | and \d+ more)+\. /,
  /^Camp \d (?:has fewer pairs|is as small as)/,
  /^Tested [\d,]+ actions? /,
  /^[\d,]+ of [\d,]+ actions have times only to /,
  /^For [\d,]+ pairs?, hardly anyone /,
  /^Finding no pair /,
  /^No tweets were collected during /,
  /^FILE\d+: its times have no zone and were read as UTC/,
];

export const isPublicWarning = (warning: string): boolean => PUBLIC_WARNINGS.some((form) => form.test(warning));

export function isPublicOption(name: string, value: unknown): boolean {
  if (typeof value === 'number' || typeof value === 'boolean' || value === undefined) return true;
  if (Array.isArray(value)) return value.every((each) => isPublicOption(name, each));
  if (typeof value !== 'string') return false;
  if (name === 'groups') return foundKindOf(value) !== undefined;
  if (name === 'split') return PUBLIC_SPLITS.has(value);
  return PUBLIC_OPTIONS.has(name);
}

/** Gives the stand-ins for the text in rows. */
export class Disguise {
  private readonly groups = new Map<string, string>();

  constructor(private readonly anonymizer: Anonymizer) {}

  of(holds: Holds | undefined, text: string): string | null {
    const { anonymizer } = this;
    if (holds === 'public' || holds === 'date' || holds === 'hour' || holds === 'language') return text;
    if (holds === 'account') return anonymizer.account(text);
    if (holds === 'hashtag') return anonymizer.hashtag(text);
    if (holds === 'time') return iso(anonymizer.time(Date.parse(text)));
    if (holds === 'spike') return EVENT.exec(text)?.[0] ?? 'Spike';
    if (holds === 'group' || holds === 'value') return this.group(text);
    if (holds === 'label') return this.label(text);
    return null;
  }

  /** The user's own groups and parts may be named after accounts. */
  private group(name: string): string {
    if (!this.groups.has(name)) this.groups.set(name, `group_${this.groups.size + 1}`);
    return this.groups.get(name)!;
  }

  /** As in `Arsenal, #coyg, wenger`. The words are dropped. */
  private label(label: string): string {
    const [account, ...others] = label.split(', ');
    const hashtags = others
      .filter((other) => other.startsWith('#'))
      .map((tag) => `#${this.anonymizer.hashtag(tag.slice(1))}`);
    return [this.anonymizer.account(account), ...hashtags].join(', ');
  }
}
