// Picks tweets by their language: the one that they state or, failing that, the one detected in their text.
import { comparableLanguage } from '../model/text/language-codes';
import { counted } from '../model/text/wording';
import type { Condition } from '../model/traversal';
import type { QuestionContext } from './context';
import type { ScopePart } from './empty-scope';

const UNSTATED: Condition = { field: 'lang', is: 'missing' };
const MOST_LANGUAGES_NAMED = 5;

/** Its word lists take time to load, so most questions do without. */
export const languageDetector = (): Promise<typeof import('../analysis/sentiment/detect-language')> =>
  import('../analysis/sentiment/detect-language');

interface Detection {
  /** Of the tweets in the wanted languages. */
  ids: string[];
  /** How many tweets each language has. */
  counts: Map<string, number>;
  undetected: number;
}

async function detectIn(context: QuestionContext, wanted: readonly string[]): Promise<Detection> {
  const found: Detection = { ids: [], counts: new Map(), undetected: 0 };
  for await (const rows of context.scan({ where: [UNSTATED], by: ['id', 'text'] })) {
    if (rows.length === 0) continue;
    const { detectLanguage, detectedCodeOf } = await languageDetector();
    const codes = wanted.map(detectedCodeOf);
    for (const { id, text } of rows) {
      const language = detectLanguage(text ?? '');
      if (language === undefined) found.undetected++;
      else found.counts.set(language, (found.counts.get(language) ?? 0) + 1);
      if (language !== undefined && codes.includes(language)) found.ids.push(id);
    }
  }
  // Engines scan in any order, and `--explain` shows these.
  found.ids.sort();
  return found;
}

async function statedCounts(context: QuestionContext): Promise<Map<string, number>> {
  const rows = await context.traverse({
    where: [{ field: 'lang', is: 'present' }],
    by: ['lang'],
    measures: { tweets: { take: 'count' } },
    order: ['lang'],
  });
  return new Map(rows.map(({ lang, tweets }) => [String(lang), tweets]));
}

function commonestOf(stated: Map<string, number>, detected: Map<string, number>): string {
  const totals = new Map(stated);
  for (const [language, tweets] of detected) totals.set(language, tweets + (totals.get(language) ?? 0));
  if (totals.size === 0) return ' These tweets do not give their language, and it could not be detected.';
  const ranked = [...totals].sort(([a, one], [b, other]) => other - one || (a < b ? -1 : 1));
  const languages = ranked.slice(0, MOST_LANGUAGES_NAMED).map(([language]) => language);
  return ` The commonest languages here are: ${languages.join(', ')}.`;
}

function warnOfDetection(context: QuestionContext, { counts, undetected }: Detection): void {
  const detected = [...counts.values()].reduce((sum, tweets) => sum + tweets, 0);
  if (detected > 0) {
    context.warn(
      `--lang: the language of ${counted(detected, 'tweet')} was detected from the text, as none is stated. ` +
        'Detection often errs on short tweets.',
    );
  }
  if (undetected > 0) context.warn(`Left out of --lang: ${counted(undetected, 'tweet')} with no language.`);
}

/** The part of a scope for `--lang`. `before` holds the tweets that the other flags leave. */
export async function inLanguages(
  typed: readonly string[],
  before: QuestionContext,
): Promise<Omit<ScopePart, 'typed'>> {
  const wanted = typed.map(comparableLanguage);
  const whole = before.within([]).unexplained();
  const stated = await statedCounts(whole);
  // An older store has languages as their files wrote them.
  const spellings = [...stated.keys()].filter((language) => wanted.includes(comparableLanguage(language)));
  const isStated: Condition = { field: 'lang', is: 'in', values: [...new Set([...wanted, ...spellings])] };

  let detection = await detectIn(before.unexplained(), wanted);
  warnOfDetection(before, detection);
  // If the scope is empty, the whole collection shows whether this flag is to blame.
  const isUnmatched = detection.ids.length === 0 && spellings.length === 0;
  if (isUnmatched && before.isScoped) detection = await detectIn(whole, wanted);

  const { ids, counts } = detection;
  const isDetected: Condition = { field: 'id', is: 'in', values: ids };
  return {
    where: [ids.length === 0 ? isStated : { any: [[isStated], [isDetected]] }],
    hint: () => Promise.resolve(commonestOf(stated, counts)),
  };
}

async function findMisscored(context: QuestionContext): Promise<string[]> {
  const ids: string[] = [];
  const scored = context.unexplained().scan({
    where: [UNSTATED, { field: 'sentiment', is: 'present' }],
    by: ['id', 'text', 'lang', 'sentiment'],
  });
  for await (const rows of scored) {
    if (rows.length === 0) continue;
    const { confirmedScore } = await languageDetector();
    for (const row of rows) if (confirmedScore(row) === null) ids.push(row.id);
  }
  return ids.sort();
}

const misscored = new WeakMap<QuestionContext, Promise<string[]>>();

/** The conditions that a tweet in scope has a score that counts, and that it has none. See `confirmedScore`. */
export async function scoreConditions(context: QuestionContext): Promise<{ scored: Condition[]; unscored: Condition }> {
  if (!misscored.has(context)) misscored.set(context, findMisscored(context));
  const values = (await misscored.get(context)) ?? [];
  const hasScore: Condition = { field: 'sentiment', is: 'present' };
  const hasNoScore: Condition = { field: 'sentiment', is: 'missing' };
  if (values.length === 0) return { scored: [hasScore], unscored: hasNoScore };
  return {
    scored: [hasScore, { field: 'id', is: 'notIn', values }],
    unscored: { any: [[hasNoScore], [{ field: 'id', is: 'in', values }]] },
  };
}
