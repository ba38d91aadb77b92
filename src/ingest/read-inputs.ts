import type { StartPool } from './blocks/block';
import { isCompanion } from './files/companions';
import { InputReader } from './files/input-reader';
import { listInputs } from './files/list-inputs';
import { LocalReplies } from './local-replies';
import { NamedColumns } from './named-columns';
import { checkReadOptions } from './options';
import type { Chunk, ReadOptions, ReadProgress } from './reading';

/** Reads files, folders and patterns in any supported format, recognised by content. `-` is standard input. */
export async function* readInputs(
  paths: readonly string[],
  options: ReadOptions = {},
  onProgress?: (progress: ReadProgress) => void,
  startPool?: StartPool,
): AsyncGenerator<Chunk> {
  await checkReadOptions(options);
  const listed = await listInputs(paths);
  const all = listed.flatMap(({ inputs }) => inputs);
  const names = new Set(all.map(({ name }) => name));
  const total = all.reduce((sum, { size }) => sum + (size ?? Infinity), 0);
  let bytesRead = 0;
  const reader = new InputReader(
    options,
    (file, count) => {
      bytesRead = Math.min(total, bytesRead + count);
      onProgress?.({ file, bytesRead: Math.round(bytesRead), totalBytes: total < Infinity ? total : undefined });
    },
    startPool,
  );
  const replies = new LocalReplies();
  const named = new NamedColumns(options);
  try {
    for (const { name, inputs, isGroup } of listed) {
      if (!isGroup && isCompanion(inputs[0], names)) continue;
      const chunks = isGroup ? reader.readGroup(name, inputs) : reader.read(inputs[0]);
      for await (const chunk of chunks) {
        await named.see(chunk);
        yield replies.pass(chunk);
      }
    }
    named.end();
    yield* replies.end();
    yield* reader.end();
  } finally {
    reader.dispose();
  }
}
