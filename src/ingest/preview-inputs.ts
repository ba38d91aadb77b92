import { isCompanion } from './files/companions';
import { InputReader } from './files/input-reader';
import { listInputs } from './files/list-inputs';
import { NothingToRead } from './faults';
import { checkReadOptions } from './options';
import { Preview } from './preview';
import type { ReadOptions } from './reading';

/** The files of one folder, pattern or zip are mostly alike. */
const MOST_FILES = 10;

class TooManyFiles extends Error {}

/** Reads the start of each input. One that holds nothing is an error only if all do. */
export async function previewInputs(
  paths: readonly string[],
  options: ReadOptions,
): Promise<{ previews: Preview[]; warnings: string[] }> {
  await checkReadOptions(options);
  const listed = await listInputs(paths);
  const names = new Set(listed.flatMap(({ inputs }) => inputs.map(({ name }) => name)));
  const previews: Preview[] = [];
  const refusals: NothingToRead[] = [];
  const warnings: string[] = [];
  for (const { name, inputs, isGroup } of listed) {
    if (!isGroup && isCompanion(inputs[0], names)) continue;
    const started: Preview[] = [];
    const recognised = (): Preview[] => started.filter(({ report }) => report.format !== 'unknown');
    const reader = new InputReader(options, () => {});
    reader.startPreview = (report) => {
      if (recognised().length >= MOST_FILES) throw new TooManyFiles();
      const preview = new Preview(report);
      started.push(preview);
      return preview;
    };
    try {
      const chunks = isGroup ? reader.readGroup(name, inputs) : reader.read(inputs[0]);
      while (!(await chunks.next()).done);
    } catch (error) {
      if (error instanceof TooManyFiles) warnings.push(`${name}: only its first ${MOST_FILES} files are shown.`);
      else if (error instanceof NothingToRead) {
        refusals.push(error);
        continue;
      } else throw error;
    } finally {
      reader.dispose();
    }
    previews.push(...recognised());
  }
  if (previews.length === 0 && refusals.length > 0) throw refusals[0];
  return { previews, warnings: [...warnings, ...refusals.map(({ message }) => message)] };
}
