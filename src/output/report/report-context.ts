// What every section of a report is made from: it asks the questions, and knows the command that gives each answer.
import { TweetgraphError } from '../../model/errors';
import { Clock } from '../../model/time/clock';
import { foundKindOf } from '../../networks/find-groups';
import type { LinkOptions } from '../../networks/mentions/links';
import type { QuestionName, QuestionOptions, QuestionRow } from '../../questions/catalog';
import { questionNamed } from '../../questions/catalog';
import type { WithPart } from '../../questions/question';
import { ask } from '../../questions/question';
import type { SplitOptions } from '../../questions/split/options';
import { splitsByGroup } from '../../questions/split/options';
import type { QuestionContext } from '../../scope/context';
import type { Scope } from '../../scope/scope';
import type { AnonymizeOption, Anonymizer } from '../anonymize/anonymizer';
import { commandLine } from './command-line';
import type { Holds } from './disclosure';
import { COLUMNS, Disguise, isPublicOption, isPublicWarning } from './disclosure';
import type { Omission } from './document';
import type { Reference } from './references';
import { citationOf, REFERENCES } from './references';
import type { ReportSource } from './source';
import { languageName } from './wording';

export interface ReportOptions extends AnonymizeOption, Pick<LinkOptions, 'kinds'>, SplitOptions {
  title?: string;
  /** Whom or what the report credits for its data. */
  source?: string;
}

/** An answer as the report may show it. Accounts and hashtags have their signs, or are pseudonyms. */
export interface Asked<Row> {
  rows: Row[];
  warnings: string[];
  command: string;
}

/** What stands in a command for a value that an anonymous report withholds. */
const WITHHELD = 'WITHHELD';

export class ReportContext {
  readonly clock: Clock;
  readonly omissions: Omission[] = [];
  readonly references = new Set<Reference>();
  /** The warnings that an anonymous report leaves out. */
  readonly withheld = new Set<string>();
  private readonly disguise?: Disguise;

  constructor(
    readonly source: ReportSource,
    readonly options: ReportOptions,
    /** The tweets in scope, with the warnings from reading and narrowing them. */
    readonly context: QuestionContext,
    readonly anonymizer?: Anonymizer,
  ) {
    this.clock = new Clock(source.scope.tz ?? 'UTC');
    this.disguise = anonymizer && new Disguise(anonymizer);
  }

  get hasTweets(): boolean {
    return this.context.edgeList === undefined;
  }

  /** `holds` says what is in the columns whose names do not tell. */
  async ask<Name extends QuestionName>(
    name: Name,
    given: Partial<QuestionOptions<Name>> = {},
    holds: Record<string, Holds | undefined> = {},
  ): Promise<Asked<WithPart<QuestionRow<Name>>>> {
    const options = this.optionsFor(name, given);
    const narrowsFurther = 'game' in given || 'group' in given;
    const context = narrowsFurther ? await this.source.contextFor(options) : this.context;
    const { rows, warnings } = await ask(questionNamed(name), context.withOwnWarnings(), options);
    return {
      rows: rows.map((row) => this.shownRow(row, { ...COLUMNS, ...holds })),
      warnings: this.shownWarnings(warnings),
      command: this.command(name, options),
    };
  }

  /** For a question that may refuse these tweets, as the test of coordination does those with only dates. */
  async askOrOmit<Name extends QuestionName>(
    subject: string,
    name: Name,
    given: Partial<QuestionOptions<Name>>,
    holds?: Record<string, Holds | undefined>,
  ): Promise<Asked<WithPart<QuestionRow<Name>>> | undefined> {
    try {
      return await this.ask(name, given, holds);
    } catch (error) {
      // An error with a cause came from a store or a file.
      if (!(error instanceof TweetgraphError) || error.cause !== undefined) throw error;
      this.omit(subject, this.shownWarnings([error.message]).at(0) ?? 'These tweets cannot answer it.');
      return undefined;
    }
  }

  /** A question's options with the report's scope, less what its command would refuse as needless. */
  private optionsFor(name: QuestionName, given: Scope & SplitOptions): Scope & LinkOptions {
    const own = questionNamed(name).options ?? {};
    const options = { ...this.source.scope, ...given };
    const usesGroups = 'groups' in own || options.group !== undefined || splitsByGroup(options);
    const groups = usesGroups ? options.groups : undefined;
    const usesKinds = name === 'compare' ? foundKindOf(groups ?? '') !== undefined : 'kinds' in own;
    return { ...options, groups, kinds: usesKinds ? this.options.kinds : undefined };
  }

  command(name: string, options: object): string {
    const all = Object.entries({ ...this.source.reading, ...options });
    const shown = all.map(([option, value]): [string, unknown] => [option, this.shownValue(option, value)]);
    return commandLine(name, this.source.files, Object.fromEntries(shown));
  }

  /** Leaves a subject out of the report, and gives the command that would answer it. */
  omit(subject: string, reason: string, name?: QuestionName, given: object = {}): void {
    this.omissions.push({ subject, reason, command: name && this.command(name, this.optionsFor(name, given)) });
  }

  /** As in `(Traag et al. 2019)`. The work goes into the references. */
  cite(name: keyof typeof REFERENCES): string {
    this.references.add(REFERENCES[name]);
    return `(${citationOf(REFERENCES[name])})`;
  }

  shownWarnings(warnings: readonly string[]): string[] {
    return warnings.flatMap((warning) => {
      const shown = this.source.withoutPaths(warning);
      if (!this.anonymizer || isPublicWarning(shown)) return shown;
      this.withheld.add(warning);
      return [];
    });
  }

  private shownValue(option: string, value: unknown): unknown {
    const isFile = ['db', 'groups', 'nodeTable', 'set'].includes(option) && typeof value === 'string';
    const name = isFile ? this.source.nameOf(value) : undefined;
    if (name !== undefined) return name;
    return !this.anonymizer || isPublicOption(option, value) ? value : WITHHELD;
  }

  private shownRow<Row>(row: Row, columns: Partial<Record<string, Holds>>): Row {
    const entries = Object.entries(row as object).map(([name, value]: [string, unknown]) => {
      const shown = (each: unknown): unknown =>
        typeof each === 'string' || columns[name] === 'value' ? this.shownText(columns[name], String(each)) : each;
      return [name, Array.isArray(value) ? value.flatMap((each) => shown(each) ?? []) : shown(value)];
    });
    return Object.fromEntries(entries) as Row;
  }

  private shownText(holds: Holds | undefined, text: string): string | null {
    const shown = this.disguise ? this.disguise.of(holds, text) : text;
    if (holds === 'date') return this.clock.date(Date.parse(text));
    if (holds === 'hour') return this.clock.moment(Date.parse(text));
    if (holds === 'language') return languageName(text);
    if (holds === 'hashtag') return `#${shown}`;
    const isHandle = (holds === 'account' || holds === 'label') && this.hasTweets && !this.disguise;
    return isHandle && !/^\d+(?:,|$)/.test(text) ? `@${shown}` : shown;
  }
}
