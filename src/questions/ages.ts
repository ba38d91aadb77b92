import type { AgeGroup } from '../analysis/ages/groups';
import { AGE_GROUPS, groupOfAge } from '../analysis/ages/groups';
import { serviceOf } from '../analysis/ages/uclassify-service';
import { UsageError } from '../model/errors';
import { counted, grouped } from '../model/text/wording';
import type { QuestionContext } from '../scope/context';
import { checkFile } from '../model/options';
import type { Question } from './question';
import type { OptionList, OptionsOf } from '../model/option-list';

const DEFAULTS = { sample: 100, seed: 1 };

const OPTIONS = {
  lexicon: {
    type: 'text',
    reaches: 'input',
    value: 'FILE',
    summary: 'A table of terms and weights, with a row "_intercept".',
  },
  uclassify: {
    type: 'boolean',
    reaches: 'service',
    group: 'UCLASSIFY',
    summary: "Send a sample to uClassify's Ageanalyzer, with the key in $UCLASSIFY_KEY.",
  },
  sample: {
    type: 'integer',
    min: 1,
    group: 'UCLASSIFY',
    value: 'N',
    summary: 'How many tweets to send. Default: 100.',
  },
  seed: { type: 'integer', min: 0, group: 'UCLASSIFY', value: 'N', summary: 'Picks the sample. Default: 1.' },
  endpoint: {
    type: 'text',
    reaches: 'service',
    group: 'UCLASSIFY',
    value: 'URL',
    summary: 'Default: https://api.uclassify.com/v1.',
  },
  timeout: {
    type: 'number',
    group: 'UCLASSIFY',
    value: 'SECONDS',
    summary: 'How long to wait for each answer. Default: 30.',
  },
} as const satisfies OptionList;

export type AgesOptions = OptionsOf<typeof OPTIONS>;

export interface AgeRow {
  ageGroup: AgeGroup;
  tweets: number;
}

async function* byLexicon(context: QuestionContext, file: string): AsyncGenerator<AgeGroup[]> {
  const { estimateAge } = await import('../analysis/ages/lexicon');
  const { readAgeLexicon } = await import('../ingest/lists/read-age-lexicon');
  const lexicon = await readAgeLexicon(file);
  for await (const rows of context.scan({ by: ['text'] })) {
    yield rows.map(({ text }) => groupOfAge(estimateAge(text ?? '', lexicon)));
  }
}

async function* byUclassify(context: QuestionContext, options: AgesOptions): AsyncGenerator<AgeGroup[]> {
  const { sample = DEFAULTS.sample, seed = DEFAULTS.seed } = options;
  const { classifySample, sampleTexts } = await import('../analysis/ages/sample');
  await context.warnOfMissing('text', 'the sample');
  const where = [{ field: 'text', is: 'present' }] as const;
  const texts = await sampleTexts(context.scan({ where, by: ['id', 'text'] }), sample, seed);
  const all = await context.count(where);
  if (texts.length < all)
    context.warn(`The rows are of a sample: ${grouped(texts.length)} of ${counted(all, 'tweet')}.`);
  yield await classifySample(texts, serviceOf(options), (message) => context.warn(message));
}

export const ages: Question<AgesOptions, AgeRow> = {
  options: OPTIONS,
  columns: () => ['ageGroup', { name: 'tweets', bar: true }],
  check(options) {
    const { lexicon, uclassify = false, sample, seed, endpoint, timeout } = options;
    if (uclassify === (lexicon !== undefined)) {
      throw new UsageError(
        'Choose one classifier: --lexicon FILE, which works offline, or --uclassify, which sends a sample of the texts to uclassify.com.',
      );
    }
    if (lexicon === undefined) return void serviceOf(options);
    if ((sample ?? seed ?? endpoint ?? timeout) !== undefined) {
      throw new UsageError(
        '--sample, --seed, --endpoint and --timeout go with --uclassify. A lexicon is used on every tweet.',
      );
    }
    checkFile(lexicon);
  },
  async ask(context, options) {
    context.warn("Ages are an estimate from each tweet's wording. They are rough, and say nothing of any one person.");
    const rows = new Map(AGE_GROUPS.map((ageGroup) => [ageGroup, { ageGroup, tweets: 0 }]));
    const parts = options.uclassify ? byUclassify(context, options) : byLexicon(context, options.lexicon ?? '');
    for await (const groups of parts) for (const group of groups) rows.get(group)!.tweets++;
    return [...rows.values()];
  },
};
