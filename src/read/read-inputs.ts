import type { Chunk, ReadOptions, ReadProgress } from './reading';

export declare function readInputs(
  paths: readonly string[],
  options?: ReadOptions,
  onProgress?: (progress: ReadProgress) => void,
): AsyncGenerator<Chunk>;
