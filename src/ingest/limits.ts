const MEGABYTE = 1024 * 1024;

/** Each is far above real data. A record past one is skipped and reported. */
export const LIMITS = {
  /** One JSON object, such as a page of results. An array at the top of a file may have any size. */
  jsonRecordBytes: 64 * MEGABYTE,
  /** Brackets inside brackets. */
  jsonDepth: 500_000,
  /** Tweets inside tweets, and wrappers around them: the levels that a reader follows. */
  embeddingDepth: 100,
  /** One row of a table or of a SQL dump. */
  rowBytes: 4 * MEGABYTE,
  /** A games file in YAML or indented JSON, which is read whole. */
  documentBytes: 16 * MEGABYTE,
  /** The distinct texts of a workbook, which are held while its sheets are read. */
  workbookTextBytes: 512 * MEGABYTE,
  /** Zips inside zips, and gzip around them. */
  packingDepth: 4,
  /** A network file is held in memory whole. Past one of these four it is refused. */
  networkEdges: 50_000_000,
  networkNodes: 10_000_000,
  nodeAttributes: 500,
  nodeAttributeValues: 100_000_000,
  nodeNameCharacters: 1000,
  textCharacters: 200_000,
  hashtagsPerPost: 1000,
  mentionsPerPost: 1000,
} as const;

export const inMegabytes = (bytes: number): string => `${bytes / MEGABYTE} MB`;
