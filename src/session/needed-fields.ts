import type { Derived } from '../ingest/counting/derive';
import type { Scope } from '../scope/scope';
import { needsLinksOnly } from '../scope/scope';
import { SCOPE_OPTIONS } from './options';

/** What may be spared when files are read to answer one question and then forgotten. */
export interface NeededFields {
  /** Which of `country`, `sentiment` and `urls` to work out. By default, all. */
  derived?: readonly Derived[];
  /** Keep only who posted what when, in which language, with which hashtags and links. */
  linksOnly?: boolean;
  /** Of those, only the authors, the times and the links to accounts will be asked for. */
  mentionsOnly?: boolean;
}

const ABOUT_TIME = ['since', 'until', 'tz'];

/** What a question or a network can spare, less what its scope needs. An engine that is asked for by name is used. */
export function sparedFields(
  { linksOnly, mentionsOnly }: Omit<NeededFields, 'derived'>,
  options: Scope & { engine?: string },
): Omit<NeededFields, 'derived'> {
  if (!linksOnly || !needsLinksOnly(options)) return {};
  const given = Object.keys(SCOPE_OPTIONS).filter((name) => options[name as keyof Scope] !== undefined);
  const needsTimeAlone = given.every((name) => ABOUT_TIME.includes(name));
  return { linksOnly, mentionsOnly: mentionsOnly && needsTimeAlone && options.engine === undefined };
}
