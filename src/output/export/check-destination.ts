import { UsageError } from '../../model/errors';
import type { Destination } from './write-network';
import { networkFormatOf } from './write-network';
import { tableFormatOf } from '../formats';

/** A database is loaded with the graph as it is, so nothing that thins it applies. */
const NOT_FOR_NEO4J = {
  nodes: '--nodes',
  ignore: '--ignore',
  backbone: '--backbone',
  metrics: '--metrics',
  minWeight: '--min-weight',
  top: '--top',
  minComponent: '--min-component',
};

/** Refuses, before any work is done, a format that cannot be told or does not suit the export. */
export function checkDestination(name: string, file: string, options: Destination): void {
  if (options.nodes !== undefined) tableFormatOf(options.nodes);
  if (options.format !== 'neo4j' || name !== 'graph') return void networkFormatOf(file, options);
  if (file === '-') throw new UsageError('--format neo4j writes a folder of CSV files. Name it with -o FOLDER.');
  for (const [option, flag] of Object.entries(NOT_FOR_NEO4J)) {
    if ((options[option as keyof Destination] ?? false) === false) continue;
    throw new UsageError(`${flag} does not go with --format neo4j. Leave it out, or choose another format.`);
  }
}
