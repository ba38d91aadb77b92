import { checkDepth, excerpt } from '../faults';
import { FixtureFile, holdsFixtures } from '../games/fixture-file';
import { EDGE_FIELDS } from '../networks/edge-names';
import { fieldNamed } from '../options';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import { timeOfId } from '../snowflake';
import { isTweetLink } from '../table/id-cells';
import { withoutAnnotations } from './annotations';
import { flatten, isEdgeLike, isTweetLike } from './flat-record';
import { Findings, type JsonFormat, type RecordContext } from './format';
import type { Companions } from './companions';
import { isNotice, twitterNotice } from './formats/twitter-notice';
import { JsonRows } from './json-rows';
import { KeptPaths } from './kept-paths';
import { JSON_FORMATS } from './registry';
import { decoded, frameRows, unwrap } from './unwrap';
import { idOf, isObject, type JsonObject, parseExactly, RoundedId } from './values';

const KEYS_NAMED = 6;

/** Reads JSON records one at a time, each in whichever format recognises it. */
export class RecordReader {
  private readonly context: RecordContext;
  private readonly fixtures: FixtureFile;
  private readonly rows: JsonRows;
  private readonly keptPaths: KeptPaths;
  private readonly givenText?: string;
  /** Some record waits for those after it, or has shaped how they are read. */
  isHolding = false;
  /** A file with one id written as a large number has them throughout, so the plain parse is not tried again. */
  private hasLargeNumbers = false;

  constructor(
    private readonly sink: Sink,
    companions: Companions = {},
  ) {
    this.context = { sink, companions };
    this.fixtures = new FixtureFile(sink);
    this.rows = new JsonRows(sink);
    this.keptPaths = new KeptPaths(sink);
    const given = Object.entries(sink.options.columns ?? {}).filter(([field]) => !EDGE_FIELDS.includes(field));
    this.givenText = given.find(([field]) => fieldNamed(field) === 'text')?.[1];
  }

  /** False if the text is not JSON. */
  readText(written: string): boolean {
    const json = withoutAnnotations(written);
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
    this.flush();
  }

  /** Reads at once the records that would wait for more of their kind, as a live source needs. */
  flush(): void {
    this.rows.flush();
  }

  /** Hands over what had to wait for the last record. */
  *end(): Generator<Chunk> {
    this.fixtures.end('JSON');
    yield* this.rows.end();
    yield* this.sink.drain();
  }

  private read(value: unknown): void {
    const found = new Findings();
    this.find(value, found, 0);
    found.commit(this.sink);
    this.isHolding ||= found.rows.length + found.fixtures.length > 0 || found.posts.some((post) => post.local);
    for (const row of found.rows) this.rows.add(row);
    for (const record of found.fixtures) this.fixtures.add(record);
  }

  private formatOf(record: JsonObject): JsonFormat | undefined {
    return JSON_FORMATS.find((format) => format.recognises(record, this.context.companions));
  }

  private find(written: unknown, found: Findings, depth: number): void {
    checkDepth(depth);
    const value = decoded(written);
    if (Array.isArray(value)) {
      for (const item of value) found.item(() => this.find(item, found, depth + 1));
    } else if (isObject(value)) {
      const format = this.formatOf(value);
      const earlierPosts = found.posts.length;
      if (format?.name === undefined) this.findInOther(value, found, depth);
      else {
        this.sink.format(format.name);
        format.read(value, found, this.context);
      }
      this.keptPaths.fill(value, found.posts, earlierPosts);
    } else if (timeOfId(idOf(value)) !== undefined) found.rows.push(flatten({ tweet_id: value }));
    else if (typeof value === 'string' && isTweetLink(value)) found.rows.push(flatten({ tweet_url: value }));
    else found.faults.push('it is a bare JSON value, not a tweet');
  }

  /** For a record in no format of tweets: a notice, a row, fixtures, or a wrapper around any of those. */
  private findInOther(record: JsonObject, found: Findings, depth: number): void {
    const isRow = (other: JsonObject): boolean =>
      (isTweetLike(other, this.givenText) || isEdgeLike(other, this.sink.options.columns?.source)) && !isNotice(other);
    if (isRow(record) && !holdsJson(record)) return void found.rows.push(flatten(record));
    // A response may have errors beside its tweets, but the latest tweet in a profile was not collected.
    const isProfile = isNotice(record) && !('errors' in record);
    let inner = isProfile ? [] : unwrap(record, (other) => this.formatOf(other)?.name !== undefined);
    if (inner.length === 0) {
      if (isNotice(record)) return twitterNotice.read(record, found, this.context);
      if (holdsFixtures(record)) return void found.fixtures.push(record);
      if (isRow(record)) return void found.rows.push(flatten(record));
      inner = frameRows(record);
      if (!inner.some((row) => isObject(row) && isRow(row))) inner = unwrap(record, isRow);
      if (inner.length === 0) inner = unwrap(record, isNotice).slice(0, 1);
    }
    if (inner.length > 0) return this.find(inner, found, depth);
    const keys = Object.keys(record).slice(0, KEYS_NAMED).join(', ');
    found.faults.push(`it is JSON in no known tweet format, with the keys ${excerpt(keys, 120)}`);
  }
}

/** Whether a record keeps a whole tweet as a string of JSON. */
const holdsJson = (record: JsonObject): boolean =>
  Object.values(record).some((value) => typeof value === 'string' && /^\{\s*"(?:created_at|id|data)"/.test(value));
