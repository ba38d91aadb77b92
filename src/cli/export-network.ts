import { Flags } from '@oclif/core';
import { checkDestination } from '../output/export/check-destination';
import type { ExportName, ExportOptions } from '../output/export/export';
import { EXPORTS, exportTo } from '../output/export/export';
import { needsNodes } from '../output/export/write-network';
import type { NetworkDefinition } from '../networks/definitions/definition';
import type { Scope } from '../scope/scope';
import { STATED_FIELDS } from '../model/records/fields';
import { fieldsNeededBy } from '../session/needed-fields';
import type { OpenOptions } from '../session/session';
import { counted } from '../model/text/wording';
import { sourceFlags } from './flags/source';
import { printNotice, printWarnings } from './messages';
import { printResult } from './print-result';
import { withSession } from './with-session';
import {
  ANONYMIZE_OPTION,
  DESTINATION_OPTIONS,
  EXPORT_FILE_OPTION,
  FILTER_OPTIONS,
  METRIC_OPTIONS,
  SCOPE_OPTIONS,
} from '../session/options';
import { flagsFor } from './flags/from-options';

/** The flags that every export of a network takes. */
export const exportFlags = {
  ...flagsFor(FILTER_OPTIONS),
  ...flagsFor(METRIC_OPTIONS),
  ...flagsFor(ANONYMIZE_OPTION),
  ...sourceFlags,
  ...flagsFor(SCOPE_OPTIONS),
  ...flagsFor({
    output: EXPORT_FILE_OPTION,
    ...DESTINATION_OPTIONS,
  }),
  json: Flags.boolean({ helpGroup: 'OUTPUT', dependsOn: ['output'], summary: 'Print what was written, as JSON.' }),
};

/** Exports a network of the files or the store that the flags name, and says what was written. */
export async function exportNetwork<Name extends ExportName>(
  name: Name,
  options: ExportOptions<Name> & OpenOptions & Scope & { output?: string; json?: boolean },
): Promise<void> {
  const { output = '-', json } = options;
  checkDestination(name, output, options);
  const definition: NetworkDefinition = EXPORTS[name];
  definition.check?.(options);
  // Accounts' names are needed for their nodes, and to find the hashtags that give them away.
  const needsNames = options.anonymize || (EXPORTS[name].describeNodes !== undefined && needsNodes(output, options));
  const needed = fieldsNeededBy(definition, options);
  if (needsNames) needed.push(...STATED_FIELDS);
  if (needsNames && definition.describeNodes) needed.push('attributes');
  // Only the whole graph holds tweets.
  const fields = name === 'graph' ? undefined : needed;
  const { rows, warnings } = await withSession({ ...options, fields }, async (session) =>
    exportTo(name, await session.contextFor(options), output, options),
  );
  if (json) return printResult({ columns: [], rows, warnings }, { json });
  printWarnings(warnings);
  if (output === '-') return;
  for (const { file, nodes, edges } of rows)
    printNotice(`Wrote ${counted(nodes, 'node')} and ${counted(edges, 'edge')} to ${file}`);
}
