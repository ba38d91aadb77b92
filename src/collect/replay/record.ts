import { UsageError } from '../../model/errors';
import { noTweetsError } from '../../engines/network-engine';
import { edgeListsAmong } from '../../ingest/networks/network-inputs';
import { readInputs } from '../../ingest/read-inputs';
import type { Chunk, InputReport } from '../../ingest/reading';
import type { LoadOptions } from '../../session/load';
import { isStoreFile } from '../../session/load';
import { Recording } from './recording';

/** Reads files into the order in which they are served, with the warnings from reading them. */
export async function record(
  files: readonly string[],
  options: LoadOptions,
): Promise<{ recording: Recording; warnings: string[] }> {
  if (files.length === 0) throw new UsageError('Name the files to replay, or - for standard input.');
  const store = files.find(isStoreFile);
  if (store !== undefined) {
    throw new UsageError(`${store} is a store. Replay the files that it was made from, or what --raw kept.`);
  }
  const reports = new Set<InputReport>();
  let tweets = 0;
  async function* chunks(): AsyncGenerator<Chunk> {
    const read = readInputs(files, options, (progress) =>
      options.onProgress?.({ ...progress, tweets, isSettling: false }),
    );
    for await (const chunk of read) {
      reports.add(chunk.report);
      tweets += chunk.posts.filter((post) => post.collected).length;
      yield chunk;
    }
    const [network] = edgeListsAmong([...reports], files);
    if (network) throw noTweetsError(network, 'replay');
  }
  const recording = await Recording.of(chunks());
  return { recording, warnings: [...reports].flatMap(({ warnings }) => warnings) };
}
