import { NothingToRead } from '../faults';

export const SIGNATURE_BYTES = 265;

export type Packing = 'gzip' | 'zip' | 'tar' | 'parquet';

const unpackWith = (tool: string): string => `Unpack it, or pipe it in: ${tool} -dc FILE | tweetgraph COMMAND -`;
const GIVE_TWEETS = 'Give a file of tweets';

/** What people may give that cannot be read: how it starts, what it is, and what to do. */
const FOREIGN: [start: RegExp, kind: string, advice: string][] = [
  [/^BZh\d1AY/, 'compressed with bzip2', unpackWith('bzip2')],
  [/^\xfd7zXZ/, 'compressed with xz', unpackWith('xz')],
  [/^\(\xb5\/\xfd/, 'compressed with Zstandard', unpackWith('zstd')],
  [/^7z\xbc\xaf|^Rar!/, 'a 7-Zip or RAR file', 'Unpack it first'],
  [/^\xd0\xcf.\xe0\xa1\xb1/s, 'an old or password-protected Office file', 'Save it as .xlsx or CSV'],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, 'an OpenDocument file', 'Save it as .xlsx or CSV'],
  [/^SQLite format 3/, 'a SQLite database', 'Pipe its dump in: sqlite3 FILE .dump | tweetgraph COMMAND -'],
  [/^PGDMP/, "in PostgreSQL's custom format", 'Pipe its SQL in: pg_restore -f - FILE | tweetgraph COMMAND -'],
  [/^.{8}DUCK/s, 'a DuckDB store', 'Name the file itself, unpacked'],
  [/^(?:RD[XA]\d\n|X\n\0\0)/, "in R's own format", 'Write it out with write.csv()'],
  [/^\x80.[\x95\]}(c]/s, 'a Python pickle', 'Write it out as JSON Lines or CSV'],
  [/^ARROW1/, 'an Arrow or Feather file', 'Write it out as Parquet or CSV'],
  [/^\x89PNG|^\xff\xd8\xff|^GIF8[79]a|^RIFF.{4}WEBP|^\0\0..ftyp/s, 'an image or a video', GIVE_TWEETS],
  [/^%PDF-/, 'a PDF document', GIVE_TWEETS],
  [/^version https:\/\/git-lfs/, 'only a Git LFS pointer to the data', 'Fetch the data with: git lfs pull'],
  [
    /^(?:\xef\xbb\xbf)?\s*<(?:!doctype(?!\s+g)|html)/i,
    'a web page or XML',
    'If it was downloaded, fetch the raw file instead',
  ],
];

/** How an input is packed, by its first bytes. Nothing means text. */
export function packingOf(head: Buffer, file: string): Packing | undefined {
  const start = head.toString('latin1', 0, SIGNATURE_BYTES);
  const foreign = FOREIGN.find(([signature]) => signature.test(start));
  if (foreign) throw new NothingToRead(`${file} is ${foreign[1]}. ${foreign[2]}${foreign[2].endsWith('-') ? '' : '.'}`);
  if (start.startsWith('\x1f\x8b')) return 'gzip';
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return 'zip';
  if (start.startsWith('PAR1')) return 'parquet';
  return start.startsWith('ustar', 257) && start.includes('\0') ? 'tar' : undefined;
}
