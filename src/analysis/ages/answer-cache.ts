import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { codeOf } from '../../model/errors';
import type { AgeGroup } from './groups';
import { isAgeGroup } from './groups';

/** A service's answers, kept between runs so that no text is paid for twice. It holds hashes, and no text. */
export class AnswerCache {
  private readonly file = path.join(
    process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'),
    'tweetgraph',
    'uclassify.tsv',
  );
  private readonly groups = new Map<string, AgeGroup>();

  constructor(
    private readonly service: string,
    private readonly warn: (message: string) => void,
  ) {
    this.attempt(() => {
      const lines = fs.existsSync(this.file) ? fs.readFileSync(this.file, 'utf8').split('\n') : [];
      for (const [key, group] of lines.map((line) => line.split('\t')))
        if (isAgeGroup(group)) this.groups.set(key, group);
    });
  }

  get(text: string): AgeGroup | undefined {
    return this.groups.get(this.keyOf(text));
  }

  add(texts: readonly string[], groups: readonly AgeGroup[]): void {
    const answers = texts.map((text, i) => [this.keyOf(text), groups[i]] as const);
    for (const [key, group] of answers) this.groups.set(key, group);
    this.attempt(() => {
      fs.mkdirSync(path.dirname(this.file), { recursive: true });
      fs.appendFileSync(this.file, answers.map((answer) => `${answer.join('\t')}\n`).join(''), { mode: 0o600 });
    });
  }

  private keyOf(text: string): string {
    return createHash('sha256').update(`${this.service}\n${text}`).digest('base64url');
  }

  /** The answers in hand are worth more than the cache. */
  private attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.warn(`The answers cannot be cached in ${this.file} (${codeOf(error)}). XDG_CACHE_HOME moves it.`);
    }
  }
}
