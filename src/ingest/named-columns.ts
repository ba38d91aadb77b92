// Refuses a column that the user named, and that would otherwise be passed over in silence.
import { foldAttribute, namesToKeep } from '../model/attributes';
import { UsageError } from '../model/errors';
import { didYouMean } from '../model/text/suggest';
import { excerpt } from './faults';
import { fieldNamed } from './options';
import { EDGE_FIELDS } from './networks/edge-names';
import type { Chunk, InputReport, ReadOptions } from './reading';

export class NamedColumns {
  private readonly reports = new Set<InputReport>();
  private uncheckedCountry?: string;

  constructor(private readonly options: ReadOptions) {
    const given = Object.entries(options.columns ?? {}).filter(([field]) => !EDGE_FIELDS.includes(field));
    this.uncheckedCountry = given.find(([field, name]) => fieldNamed(field) === 'country' && name !== 'none')?.[1];
  }

  async see({ report, posts }: Chunk): Promise<void> {
    this.reports.add(report);
    const column = this.uncheckedCountry;
    const stated = column === undefined ? [] : [...new Set(posts.flatMap(({ country }) => country ?? []))];
    if (stated.length === 0) return;
    this.uncheckedCountry = undefined;
    const { countryNamed } = await import('../analysis/places/country-names');
    if (stated.some(countryNamed)) return;
    throw new UsageError(
      `--column country=${column}: that column of ${report.file} holds no countries, but values such as ${excerpt(stated[0])}. ` +
        `Drop the flag. The column is then an attribute, for --split ${column} and --where.`,
    );
  }

  /** Each name of `--keep` must be in some input. */
  end(): void {
    const reports = [...this.reports];
    const offered = [...new Set(reports.flatMap(({ keepable = [] }) => keepable))];
    const folded = new Set(offered.map(foldAttribute));
    const missing = namesToKeep(this.options)?.find((name) => !folded.has(foldAttribute(name)));
    if (missing === undefined) return;
    if (reports.some(({ edgeLists }) => edgeLists) && offered.length === 0) {
      throw new UsageError('--keep names attributes of tweets and accounts, and the input is a network file. Drop it.');
    }
    const known = offered.length > 0 ? ` There are ${excerpt(offered.join(', '), 600)}.` : '';
    throw new UsageError(`--keep: no input has a column or path "${missing}".${didYouMean(missing, offered)}${known}`);
  }
}
