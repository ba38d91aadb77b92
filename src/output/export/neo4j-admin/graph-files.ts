import fs from 'node:fs';
import path from 'node:path';
import { OWN_LABEL } from '../../../../graph-schema/constraints';
import { NODES } from '../../../../graph-schema/nodes';
import { RELATIONSHIPS } from '../../../../graph-schema/relationships';
import { attributeProperty } from '../../../engines/neo4j/attribute-properties';
import type { Types } from '../../../engines/neo4j/layout';
import {
  CREATE_SCHEMA,
  HANDLE_LABEL,
  HANDLE_TYPES,
  MENTION_EDGE,
  STORE_NODE,
  TWEET_TYPES,
  USER_TYPES,
} from '../../../engines/neo4j/layout';
import type { Attribute } from '../../../model/attributes';
import { CsvTable } from './csv-folder';

const NODE_TYPES = {
  ...NODES,
  Tweet: TWEET_TYPES,
  User: USER_TYPES,
  [HANDLE_LABEL]: HANDLE_TYPES,
  [STORE_NODE.label]: { formatVersion: 'integer', fixtures: 'string', attributeNames: 'string' },
} satisfies Record<string, Types>;

const RELATIONSHIP_TYPES = { ...RELATIONSHIPS, [MENTION_EDGE]: { properties: { weight: 'integer' } } } as const;

const fileOf = (kind: string, name: string): string => `${kind}-${name}.csv`;

const attributeTypes = (attributes: readonly Attribute[]): Types =>
  Object.fromEntries(attributes.map(({ name }) => [attributeProperty(name), 'string']));

/** A file for each label and each type of relationship, and two that say how to load them. */
export class GraphFiles {
  private readonly nodes: Record<string, CsvTable> = {};
  private readonly relationships: Record<string, CsvTable> = {};

  constructor(
    private readonly folder: string,
    attributes: readonly Attribute[],
  ) {
    const withAttributes = {
      ...NODE_TYPES,
      Tweet: { ...TWEET_TYPES, ...attributeTypes(attributes.filter(({ ofTweets }) => ofTweets)) },
      User: { ...USER_TYPES, ...attributeTypes(attributes.filter(({ ofAccounts }) => ofAccounts)) },
    };
    for (const [label, types] of Object.entries(withAttributes)) {
      this.nodes[label] = new CsvTable(path.join(folder, fileOf('nodes', label)), 'key:ID,:LABEL', types);
    }
    for (const [type, { properties }] of Object.entries(RELATIONSHIP_TYPES)) {
      const file = path.join(folder, fileOf('relationships', type));
      this.relationships[type] = new CsvTable(file, ':START_ID,:TYPE,:END_ID', properties);
    }
  }

  node(label: keyof typeof NODE_TYPES, key: string, properties: object): void {
    this.nodes[label].add([key, `${label};${OWN_LABEL}`], properties);
  }

  relate(from: string, type: keyof typeof RELATIONSHIP_TYPES, to: string, properties?: object): void {
    this.relationships[type].add([from, type, to], properties);
  }

  finish(): { nodes: number; edges: number } {
    const args = ['--multiline-fields=true'];
    const [nodes, edges] = (['nodes', 'relationships'] as const).map((kind) => {
      let rows = 0;
      for (const [name, table] of Object.entries(this[kind])) {
        table.flush();
        rows += table.rows;
        // From the releases of 2026 on, neo4j-admin does not find a file by its bare name.
        args.push(`--${kind}=./${fileOf(kind, name)}`);
      }
      return rows;
    });
    fs.writeFileSync(path.join(this.folder, 'import.args'), `${args.join('\n')}\n`);
    fs.writeFileSync(path.join(this.folder, 'schema.cypher'), CREATE_SCHEMA.map((line) => `${line};\n`).join(''));
    return { nodes, edges };
  }
}
