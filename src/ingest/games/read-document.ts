import { TweetgraphError } from '../../model/errors';
import type { Bytes } from '../bytes/peek';
import { NothingToRead } from '../faults';
import { wholeOf } from '../files/input';
import { isObject } from '../json/values';
import { inMegabytes, LIMITS } from '../limits';
import type { Sink } from '../sink';
import type { YamlDocument } from '../text/yaml';
import { FixtureFile, holdsFixtures } from './fixture-file';

const YAML_LISTS = /^["']?(?:games|teams|matches|fixtures|clubs)["']?:(?:\s*$|\s+[[{#&])/m;
const YAML_ITEMS = /^(?:(?:#.*|---)?\r?\n)*-\s+\{?\s*["']?\w+["']?:\s/;
/** JSON that a person wrote is read as YAML, which forgives a trailing comma and knows the line of each game. */
const INDENTED_JSON = /^\s*\{\s*[\r\n](?:[^{[]*[\r\n])?\s*"(?:games|teams)"\s*:\s*\[/;
const BARE_HASHTAG = /^\s*(?:-|(?:- )?hashtags?:.*)\s#\w/;

/** Lines that people leave in a file that they wrote or pasted: a comment, or a code block's fence. */
const withoutRemarks = (text: string): string => text.replace(/^[ \t]*(?:\/\/.*|```\w*)$/gm, '');

export const isFixtureDocument = (head: string): boolean => startsFixtures(withoutRemarks(head));

const startsFixtures = (head: string): boolean =>
  YAML_ITEMS.test(head) ||
  INDENTED_JSON.test(head) ||
  (/^\s*(?:#|---|%|["']?\w+["']?:)/.test(head) && YAML_LISTS.test(head));

async function wholeText(bytes: Bytes, sink: Sink): Promise<string> {
  const whole = await wholeOf(bytes, LIMITS.documentBytes);
  if (whole) return whole.toString().replace(/\r\n?/g, '\n');
  const limit = inMegabytes(LIMITS.documentBytes);
  throw new NothingToRead(`${sink.file} is over ${limit}, the limit for a games file. Split it, or write it as CSV.`);
}

/** Reads teams and games from YAML, or from JSON laid out by hand. */
export async function readFixtureDocument(bytes: Bytes, sink: Sink): Promise<void> {
  const text = withoutRemarks(await wholeText(bytes, sink));
  const syntax = INDENTED_JSON.test(text) ? 'JSON' : 'YAML';
  const { parseYaml, YamlError } = await import('../text/yaml');
  const refuse = (line: number, cause: string): TweetgraphError =>
    new NothingToRead(`${sink.file}, line ${line}: it is not valid ${syntax} (${cause}). Correct it.`);
  const bare = text.split('\n').findIndex((line) => BARE_HASHTAG.test(line.replace(/"[^"]*"|'[^']*'/g, '""')));
  if (bare >= 0) throw refuse(bare + 1, 'a # starts a comment, so write hashtags without it or in quotes');
  let document: YamlDocument;
  try {
    document = parseYaml(text);
  } catch (error) {
    throw error instanceof YamlError ? refuse(error.line, error.message) : error;
  }
  const records = [document.value].flat().filter(isObject);
  if (!records.some(holdsFixtures)) {
    throw new NothingToRead(
      `${sink.file} is ${syntax} with no teams or games. Give each game a home, an away and a start.`,
    );
  }
  const file = new FixtureFile(sink);
  for (const record of records) file.add(record, document.lineOf);
  file.end(syntax);
}
