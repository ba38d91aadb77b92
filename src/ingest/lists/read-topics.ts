// A user's own topics, in YAML, JSON or CSV.
import path from 'node:path';
import { TweetgraphError } from '../../model/errors';
import { isObject } from '../json/values';
import type { SideOptions } from './side-file';
import { fromHeader, readSideText, sideRows, sideValue } from './side-file';
import type { Topic } from '../../analysis/topics/topic';
import { NO_TOPIC } from '../../analysis/topics/topic';

const NAME_COLUMN = /^(?:topics?|categor(?:y|ies)|names?|labels?|groups?|themes?|class)$/i;
const KEYWORD_COLUMN = /^(?:key ?words?|terms?|words?|phrases?|hashtags?)$/i;
const EXAMPLE = 'Write each topic as in "music: [concert, live band]", or as CSV with the columns topic and keyword.';

const listed = (text: string): string[] => text.split(/[,;|\n]/).map((keyword) => keyword.trim());

const valueUnder = (mapping: Record<string, unknown>, key: RegExp): unknown =>
  Object.entries(mapping).find(([name]) => key.test(name))?.[1];

function keywordsIn(value: unknown, name: string, file: string): string[] {
  if (typeof value === 'string') return listed(value);
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) {
    // YAML takes "- #tag" for an empty item and a comment.
    if (value.includes('')) {
      throw new TweetgraphError(
        `${file}: the topic "${name}" has an empty keyword. Put quotes around a hashtag, as in "#coyg".`,
      );
    }
    return value;
  }
  const inner = isObject(value) ? valueUnder(value, KEYWORD_COLUMN) : undefined;
  if (inner !== undefined) return keywordsIn(inner, name, file);
  throw new TweetgraphError(`${file}: the topic "${name}" is not a list of keywords. ${EXAMPLE}`);
}

function topicsInValue(value: unknown, file: string): Topic[] {
  if (Array.isArray(value)) {
    return value.flatMap((item) => {
      const name = isObject(item) ? valueUnder(item, NAME_COLUMN) : undefined;
      return typeof name === 'string' ? [{ name, keywords: keywordsIn(item, name, file) }] : topicsInValue(item, file);
    });
  }
  if (!isObject(value)) throw new TweetgraphError(`${file} does not name its topics. ${EXAMPLE}`);
  const wrapped = valueUnder(value, /^(?:topics|categories)$/i);
  if (isObject(wrapped) || (Array.isArray(wrapped) && wrapped.some(isObject))) return topicsInValue(wrapped, file);
  return Object.entries(value).map(([name, keywords]) => ({ name, keywords: keywordsIn(keywords, name, file) }));
}

/** A row holds a topic and then its keywords, unless a header names the two columns. */
function topicsInTable(text: string, file: string): Topic[] {
  const rows = fromHeader(sideRows(text, file), [NAME_COLUMN, KEYWORD_COLUMN]);
  const header = rows.at(0)?.cells ?? [];
  const nameAt = header.findIndex((cell) => NAME_COLUMN.test(cell));
  const keywordAt = header.findIndex((cell) => KEYWORD_COLUMN.test(cell));
  const isNamed = nameAt >= 0 && keywordAt >= 0;
  return rows.slice(isNamed || nameAt === 0 ? 1 : 0).map(({ cells, line }) => {
    const name = cells[isNamed ? nameAt : 0] ?? '';
    const keywords = cells.filter((_cell, i) => (isNamed ? i === keywordAt || !header[i] : i > 0)).flatMap(listed);
    if (name === '' || !keywords.some(Boolean)) {
      throw new TweetgraphError(`${file}, line ${line}: it needs a topic and a keyword, as in "music,concert".`);
    }
    return { name, keywords };
  });
}

function isTable(text: string, file: string): boolean {
  const extension = path.extname(file).toLowerCase();
  if (['.csv', '.tsv', '.json', '.yaml', '.yml'].includes(extension)) return extension.endsWith('sv');
  return !/^\s*(?:[[{#-]|[^,;\t\n]+:\s)/.test(text);
}

export async function readTopics(file: string, options?: SideOptions): Promise<Topic[]> {
  const text = await readSideText(file, options);
  const stated = isTable(text, file) ? topicsInTable(text, file) : topicsInValue(await sideValue(text, file), file);
  const topics = new Map<string, Topic>();
  for (const { name, keywords } of stated) {
    const key = name.trim().normalize('NFKC').toLowerCase();
    const topic = topics.get(key) ?? { name: name.trim(), keywords: [] };
    topic.keywords.push(...keywords.filter((keyword) => keyword.trim() !== ''));
    topics.set(key, topic);
  }
  if (topics.size === 0) throw new TweetgraphError(`${file} has no topics. ${EXAMPLE}`);
  if (topics.has(NO_TOPIC))
    throw new TweetgraphError(`${file}: "${NO_TOPIC}" is the row for tweets with no topic. Rename that topic.`);
  const empty = [...topics.values()].find(({ keywords }) => keywords.length === 0);
  if (empty)
    throw new TweetgraphError(
      `${file}: the topic "${empty.name}" has no keywords. In YAML, a hashtag needs quotes, as in "#coyg".`,
    );
  return [...topics.values()];
}
