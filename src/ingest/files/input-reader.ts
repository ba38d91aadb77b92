import fs from 'node:fs';
import path from 'node:path';
import { fileError } from '../../model/errors';
import { createTemporaryFolder, removeTemporary } from '../../model/temporary-files';
import type { StartPool } from '../blocks/block';
import { gunzip } from '../bytes/gunzip';
import { type Bytes, peek } from '../bytes/peek';
import { NothingToRead } from '../faults';
import { LIMITS } from '../limits';
import type { Preview } from '../preview';
import { readText } from '../read-text';
import type { Chunk, InputReport, ReadOptions } from '../reading';
import { Relations } from '../relational/relations';
import { Sink } from '../sink';
import { companionsOf, isCompanion } from './companions';
import { entryInputs, type Input } from './input';
import { PassedOver } from './passed-over';
import { type Packing, packingOf, SIGNATURE_BYTES } from './signatures';
import { openTar } from './tar';
import { openZip } from './zip';

const NETWORK_FILE = /\.(?:gexf|graphml)(?:\.gz)?$/i;

/** Formats that are read out of order need a file. The copy goes when the sink closes. */
async function copyOf(bytes: Bytes, sink: Sink): Promise<string> {
  const folder = createTemporaryFolder();
  sink.onClose(() => removeTemporary(folder));
  const file = path.join(folder, 'input');
  try {
    await fs.promises.writeFile(file, bytes);
  } catch (error) {
    throw fileError('write', file, error);
  }
  return file;
}

/** Unpacks inputs, and reads whatever they turn out to hold. */
export class InputReader {
  private readonly relations = new Relations();
  /** Set when only the start of each input is wanted. */
  startPreview?: (report: InputReport) => Preview;
  private hasTweets = false;
  private lastReport?: InputReport;

  constructor(
    private readonly options: ReadOptions,
    private readonly onBytes: (file: string, count: number) => void,
    private readonly startPool?: StartPool,
  ) {}

  /** Reads the files of a folder or a zip, and notes those that hold no tweets. */
  async *readGroup(name: string, inputs: Input[], depth = 0): AsyncGenerator<Chunk> {
    const passedOver = new PassedOver(name);
    const names = new Set(inputs.map((input) => input.name));
    const before = this.lastReport;
    // Beside tweets these are exports, which need not be opened.
    const networks = inputs.filter((input) => NETWORK_FILE.test(input.name));
    for (const input of [...inputs.filter((other) => !NETWORK_FILE.test(other.name)), ...networks]) {
      const isOther = this.hasTweets && NETWORK_FILE.test(input.name);
      try {
        if (isCompanion(input, names) || passedOver.takes(input, isOther)) this.onBytes(input.name, input.size ?? 0);
        else yield* this.read(input, depth);
      } catch (error) {
        if (!(error instanceof NothingToRead)) throw fileError('read', input.name, error);
        passedOver.add(input, error);
      }
    }
    if (this.lastReport === before) throw passedOver.refusal;
    this.lastReport?.warnings.push(...passedOver.notes);
  }

  async *read(input: Input, depth = 0): AsyncGenerator<Chunk> {
    const sink = new Sink(input.name, this.options, this.relations);
    sink.startPool = this.startPool;
    sink.size = input.size;
    sink.preview = this.startPreview?.(sink.report);
    const source = this.counting(input, depth);
    try {
      let [head, bytes] = await peek(source, ({ length }) => length >= SIGNATURE_BYTES);
      let file = input.path;
      while (packingOf(head, input.name) === 'gzip' && depth <= LIMITS.packingDepth) {
        const unpacked = gunzip(bytes, (reason) => sink.cutShort(reason));
        [head, bytes] = await peek(unpacked, ({ length }) => length >= SIGNATURE_BYTES);
        depth++;
        file = undefined;
      }
      if (depth > LIMITS.packingDepth) {
        throw new NothingToRead(
          `${input.name} is packed more than ${LIMITS.packingDepth} times over. Unpack it first.`,
        );
      }
      const packing = packingOf(head, input.name);
      if (!packing) yield* readText(sink.preview?.firstBytes(bytes) ?? bytes, sink, await companionsOf(input, sink));
      else if (yield* this.readPacked(packing, file ?? (await copyOf(bytes, sink)), sink, depth, file !== undefined))
        return;
      sink.requireContent();
      sink.warnOfUnnamedLinks();
      yield* sink.drain();
      this.hasTweets ||= sink.report.posts > 0;
      this.lastReport = sink.report;
      yield { report: sink.report, posts: [] };
    } catch (error) {
      if (!sink.preview?.isEndedBy(error)) throw fileError('read', input.name, error);
      this.lastReport = sink.report;
    } finally {
      await source.return(undefined);
      sink.close();
    }
  }

  /** Hands over what had to wait for the last input. */
  end(): Generator<Chunk> {
    return this.relations.end(this.hasTweets);
  }

  dispose(): void {
    this.relations.tweets.dispose();
  }

  /** Returns true if the file was a container of others, each with a report of its own. */
  private async *readPacked(
    packing: Packing,
    file: string,
    sink: Sink,
    depth: number,
    isUncounted: boolean,
  ): AsyncGenerator<Chunk, boolean> {
    if (packing === 'parquet') {
      yield* (await import('../table/read-parquet')).readParquet(file, sink);
      return false;
    }
    const onBytes = (count: number): void => this.onBytes(sink.file, isUncounted && depth === 0 ? count : 0);
    const container =
      packing === 'zip'
        ? await openZip(file, sink.file, onBytes)
        : await openTar(file, sink.file, (reason) => sink.cutShort(reason));
    sink.onClose(container.close);
    const isWorkbook = container.entries.has('xl/workbook.xml');
    if (isWorkbook) yield* (await import('../sheet/read-xlsx')).readXlsx(container, sink);
    else yield* this.readGroup(sink.file, entryInputs(sink.file, container.entries), depth + 1);
    if (!isWorkbook) this.lastReport?.warnings.push(...sink.report.warnings);
    return !isWorkbook;
  }

  private async *counting(input: Input, depth: number): AsyncGenerator<Buffer> {
    for await (const piece of input.open()) {
      this.onBytes(input.name, depth === 0 ? piece.length : 0);
      yield piece;
    }
  }
}
