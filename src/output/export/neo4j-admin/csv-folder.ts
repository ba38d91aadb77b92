import fs from 'node:fs';
import path from 'node:path';
import type { Properties, Types } from '../../../engines/neo4j/layout';
import { fileError, UsageError } from '../../../model/errors';
import { draftPathIn, removeTemporary } from '../../../model/temporary-files';
import { iso } from '../../../model/time/iso';
import { quoted } from '../../delimited';

const CSV_TYPES: Record<Types[string], string> = {
  string: 'string',
  integer: 'long',
  float: 'double',
  boolean: 'boolean',
  time: 'datetime',
};

/** The files that an export writes into its folder, in place of any of the same names. */
export const NEO4J_FILE_NAMES = /^(?:(?:nodes|relationships)-\w+\.csv|import\.args|schema\.cypher)$/i;

const BLOCK_LENGTH = 1 << 18;

/** One CSV file with neo4j-admin's header. A program must get its text exactly, so formulas are not disarmed. */
export class CsvTable {
  rows = 0;
  private block: string;

  constructor(
    private readonly file: string,
    header: string,
    private readonly types: Types,
  ) {
    this.block = `${[header, ...Object.entries(types).map(([name, type]) => `${name}:${CSV_TYPES[type]}`)].join(',')}\n`;
  }

  add(leading: readonly string[], properties: object = {}): void {
    const cells = leading.map(quoted);
    for (const name in this.types) {
      const value = (properties as Properties)[name];
      if (typeof value === 'string') cells.push(quoted(value));
      else if (value === undefined) cells.push('');
      else cells.push(this.types[name] === 'time' ? iso(Number(value)) : String(value));
    }
    this.rows++;
    this.block += `${cells.join(',')}\n`;
    if (this.block.length >= BLOCK_LENGTH) this.flush();
  }

  flush(): void {
    fs.appendFileSync(this.file, this.block);
    this.block = '';
  }
}

/** Has `fill` write a draft folder, whose files take their places in `folder` only once they are all whole. */
export async function fillFolder<Result>(folder: string, fill: (draft: string) => Promise<Result>): Promise<Result> {
  const existing = fs.existsSync(folder) ? fs.statSync(folder) : undefined;
  if (existing && !existing.isDirectory()) {
    throw new UsageError(`${folder} is a file, and --format neo4j writes a folder. Choose another name.`);
  }
  const beside = existing ? folder : path.dirname(path.resolve(folder));
  const draft = draftPathIn(beside);
  try {
    fs.mkdirSync(draft);
    const result = await fill(draft);
    if (!existing) fs.renameSync(draft, folder);
    else for (const name of fs.readdirSync(draft)) fs.renameSync(path.join(draft, name), path.join(folder, name));
    return result;
  } catch (error) {
    throw fileError('write', folder, error);
  } finally {
    removeTemporary(draft);
  }
}
