import { checkDepth, excerpt } from '../faults';
import { FixtureFile, holdsFixtures } from '../games/fixture-file';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import { type Companions, Findings, type RecordContext } from './format';
import { JSON_FORMATS } from './registry';
import { isObject, parseExactly, RoundedId } from './values';

const KEYS_NAMED = 6;

/** Reads JSON records one at a time, each in whichever format recognises it. */
export class RecordReader {
  private readonly context: RecordContext;
  private readonly fixtures: FixtureFile;
  /** A file with one id written as a large number has them throughout, so the plain parse is not tried again. */
  private hasLargeNumbers = false;

  constructor(
    private readonly sink: Sink,
    companions: Companions = {},
  ) {
    this.context = { sink, companions };
    this.fixtures = new FixtureFile(sink);
  }

  /** False if the text is not JSON. */
  readText(json: string): boolean {
    let value: unknown;
    try {
      value = this.hasLargeNumbers ? parseExactly(json) : JSON.parse(json);
    } catch {
      return false;
    }
    this.sink.guard(() => {
      try {
        this.read(value);
      } catch (error) {
        if (!(error instanceof RoundedId)) throw error;
        this.hasLargeNumbers = true;
        this.read(parseExactly(json));
      }
    });
    return true;
  }

  readValue(value: unknown): void {
    this.sink.guard(() => this.read(value));
  }

  /** Hands over what had to wait for the last record. */
  *end(): Generator<Chunk> {
    this.fixtures.end('JSON');
    yield* this.sink.drain();
  }

  private read(value: unknown): void {
    const found = new Findings();
    this.find(value, found, 0);
    found.commit(this.sink);
  }

  private find(value: unknown, found: Findings, depth: number): void {
    checkDepth(depth);
    if (Array.isArray(value)) {
      for (const item of value) found.item(() => this.find(item, found, depth + 1));
    } else if (isObject(value)) {
      const format = JSON_FORMATS.find((candidate) => candidate.recognises(value));
      if (format?.name) this.sink.format(format.name);
      if (format) return format.read(value, found, this.context);
      if (holdsFixtures(value)) return this.fixtures.add(value);
      const keys = Object.keys(value).slice(0, KEYS_NAMED).join(', ');
      found.faults.push(`it is JSON in no known tweet format, with the keys ${excerpt(keys, 120)}`);
    } else found.faults.push('it is a bare JSON value, not a tweet');
  }
}
