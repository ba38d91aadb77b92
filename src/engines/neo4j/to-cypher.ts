import { OWN_LABEL } from '../../../graph-schema/constraints';
import type { PathName } from '../../../graph-schema/paths';
import { PATHS } from '../../../graph-schema/paths';
import type { Statement } from '../engine';
import { anyOf, Bindings, isNear, withinRanges } from '../statement-parts';
import type { Condition, Field, Measure, Traversal } from '../../model/traversal';
import { concernsTweetAlone, fieldsOf, fieldsOfCondition, isUserField, pathsOf } from '../../model/traversal';
import { startingPoint } from './starting-point';

/** Each path from the tweet `t`. Inside `some`, variables end in a suffix, as the paths are walked anew. */
const STEPS: Record<PathName, (suffix: string) => string> = {
  author: (s) => `(t)<-[:POSTED]-(author${s}:${OWN_LABEL})`,
  mentioned: (s) => `(t)-[link${s}:MENTIONS]->(mentioned${s}:${OWN_LABEL})`,
  user: (s) => `(t)-[:POSTED|MENTIONS]-(user${s}:${OWN_LABEL})`,
  hashtag: (s) => `(t)-[:TAGS]->(hashtag${s}:${OWN_LABEL})`,
  otherHashtag: (s) => `(t)-[:TAGS]->(otherHashtag${s}:${OWN_LABEL})`,
  game: (s) => `(t)-[about${s}:ABOUT]->(game${s}:${OWN_LABEL})`,
};

const toTeams = (s: string): string =>
  `MATCH (game${s})<-[played${s}:PLAYED_IN]-(team${s}:${OWN_LABEL}) WHERE about${s}[played${s}.side]`;

/** Beyond this, ranges go in one parameter: planning a long chain of ORs takes longer than running it. */
const MOST_RANGES_SPELLED_OUT = 3;

/** Cypher's `=~` must match the whole text. */
export const anywhere = (pattern: string): string => `(?siu).*?(?:${pattern}).*`;

const isNode = (field: Field): field is PathName => field in PATHS;
const quoted = (name: string): string => (/^[a-z_]\w*$/i.test(name) ? name : `\`${name.replaceAll('`', '``')}\``);

/** Gathers the groups by their pair of nodes, in either order, and spreads out again the pairs that have two. */
function bothWays([from, to]: readonly Field[], measures: string[]): string[] {
  const columns = [from, to, ...measures];
  return [
    `WITH CASE WHEN ${from}.key < ${to}.key THEN [${from}, ${to}] ELSE [${to}, ${from}] END AS pair, collect([${columns.join(', ')}]) AS ways`,
    'WHERE size(ways) = 2 UNWIND ways AS way',
    `WITH ${columns.map((column, i) => `way[${i}] AS ${column}`).join(', ')}`,
  ];
}

class CypherWriter {
  readonly bindings = new Bindings();
  private subqueries = 0;

  constructor(private readonly traversal: Traversal) {}

  write(): string {
    const { where, by, measures, twoWay, order = [], limit } = this.traversal;
    const early = where.filter(concernsTweetAlone).map((condition) => this.test(condition, ''));
    const late = where.filter((condition) => !concernsTweetAlone(condition));
    const measured = Object.entries(measures ?? {});
    // Nodes are grouped and sorted as they are, and only the rows that remain are given their names.
    const grouped = [
      ...by.map((field) => (isNode(field) ? field : `${this.value(field, '')} AS ${field}`)),
      ...measured.map(([name, measure]) => `${this.measure(measure)} AS ${quoted(`_${name}`)}`),
    ];
    const returned = [
      ...by.map((field) => (isNode(field) ? `${this.value(field, '')} AS ${field}` : field)),
      ...measured.map(([name]) => `${quoted(`_${name}`)} AS ${quoted(name)}`),
    ];
    return [
      ...startingPoint(where, this.bindings),
      `WITH t WHERE ${[`t:${OWN_LABEL}`, 't.collected', ...early].join(' AND ')}`,
      ...this.walk(late, fieldsOf(this.traversal), ''),
      `WITH ${grouped.join(', ')}`,
      ...(twoWay
        ? bothWays(
            by,
            measured.map(([name]) => quoted(`_${name}`)),
          )
        : []),
      ...(order.length > 0 ? [`ORDER BY ${order.map((column) => this.sortKey(column)).join(', ')}`] : []),
      ...(limit === undefined ? [] : [`LIMIT ${this.bindings.bind(limit)}`]),
      `RETURN ${returned.join(', ')}`,
    ].join('\n');
  }

  private walk(where: readonly Condition[], fields: readonly Field[], suffix: string): string[] {
    const needsAuthor = where.some(
      (condition) => 'is' in condition && condition.is !== 'missing' && fieldsOfCondition(condition).includes('author'),
    );
    const paths = pathsOf(fields);
    const optional = paths.filter((path) => path === 'author' && !needsAuthor);
    return [
      ...paths.filter((path) => !optional.includes(path)).map((path) => `MATCH ${STEPS[path](suffix)}`),
      ...(fields.includes('team') ? [toTeams(suffix)] : []),
      ...optional.map((path) => `OPTIONAL MATCH ${STEPS[path](suffix)}`),
      ...(where.length > 0 ? [`WITH * WHERE ${where.map((part) => this.test(part, suffix)).join(' AND ')}`] : []),
    ];
  }

  private value(field: Field, suffix: string): string {
    if (isNode(field)) return `${field}${suffix}.${PATHS[field].shows}`;
    if (field === 'kind') return `link${suffix}.kind`;
    if (field === 'team') return `team${suffix}.name`;
    if (field === 'createdAt') return 't.createdAt.epochMillis';
    if (field !== 'slot') return `t.${field}`;
    const { origin = 0, length = 1 } = this.traversal.slots ?? {};
    const since = `t.createdAt.epochMillis - ${this.bindings.bind(origin)}`;
    return `toInteger(floor(toFloat(${since}) / ${this.bindings.bind(length)}))`;
  }

  /** Like `value`, but tells apart two nodes that are shown alike. */
  private identity(field: Field, suffix: string): string {
    return isNode(field) ? field + suffix : this.value(field, suffix);
  }

  private test(condition: Condition, suffix: string): string {
    if ('some' in condition) return this.exists(condition.some);
    if ('any' in condition) return anyOf(condition.any.map((all) => all.map((part) => this.test(part, suffix))));
    const value = this.value(condition.field, suffix);
    const identity = this.identity(condition.field, suffix);
    const bind = (given: unknown): string => this.bindings.bind(given);
    switch (condition.is) {
      case 'missing':
        return `${identity} IS NULL`;
      case 'present':
        return `${identity} IS NOT NULL`;
      case 'differentFrom':
        return `${identity} <> ${this.identity(condition.other, suffix)}`;
      case 'before': {
        const ordered = (field: Field): string => this.identity(field, suffix) + (isNode(field) ? '.key' : '');
        return `${ordered(condition.field)} < ${ordered(condition.other)}`;
      }
      case 'within': {
        if (condition.ranges.length <= MOST_RANGES_SPELLED_OUT) return withinRanges(value, condition.ranges, bind);
        const ranges = condition.ranges.map(({ from = -Number.MAX_VALUE, to = Number.MAX_VALUE }) => [from, to]);
        return `any(value IN [${value}] WHERE any(range IN ${bind(ranges)} WHERE range[0] <= value < range[1]))`;
      }
      case 'matching':
        return `${value} =~ ${bind(anywhere(condition.pattern))}`;
      case 'near':
        return isNear({ lat: value, lon: this.value(condition.other, suffix) }, condition, bind);
      case 'in':
        return `${value} IN ${bind(condition.values)}`;
    }
  }

  private exists(where: readonly Condition[]): string {
    const fields = where.flatMap(fieldsOfCondition);
    if (pathsOf(fields).length === 0) return this.test({ any: [where] }, '');
    return `EXISTS { ${this.walk(where, fields, String(++this.subqueries)).join(' ')} RETURN 1 }`;
  }

  private measure(measure: Measure): string {
    if (measure.take === 'count') {
      return measure.where ? `count(CASE WHEN ${this.test(measure.where, '')} THEN 1 END)` : 'count(*)';
    }
    if (measure.take === 'distinct') return `count(DISTINCT ${this.identity(measure.of, '')})`;
    const value = this.value(measure.of, '');
    return measure.take === 'sum' ? `sum(toFloat(${value}))` : `${measure.take}(${value})`;
  }

  private sortKey(column: string): string {
    const measure = this.traversal.measures?.[column];
    if (measure) {
      const name = quoted(`_${column}`);
      return measure.take === 'min' || measure.take === 'max' ? `${name} IS NULL, ${name} DESC` : `${name} DESC`;
    }
    if (!isNode(column as Field)) return column;
    const shown = this.value(column as Field, '');
    return isUserField(column) ? `coalesce(${column}.sortLabel, toLower(${shown})), ${shown}` : shown;
  }
}

/** The Cypher for a traversal. Whatever a user typed is a parameter, never a part of the text. */
export function toCypher(traversal: Traversal): Statement {
  const writer = new CypherWriter(traversal);
  return { language: 'Cypher', text: writer.write(), parameters: writer.bindings.values };
}
