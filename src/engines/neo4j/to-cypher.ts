import { OWN_LABEL } from '../../../graph-schema/constraints';
import { nodeKey } from '../../../graph-schema/nodes';
import type { PathName } from '../../../graph-schema/paths';
import { pathNamed } from '../../../graph-schema/paths';
import { leavesTweet } from '../../../graph-schema/relationships';
import { NUMBER_PATTERN } from '../../model/attributes';
import type { Statement } from '../engine';
import { anyOf, Bindings, isNear, withinRanges } from '../statement-parts';
import type { Condition, Field, Measure, Row, Traversal } from '../../model/traversal';
import {
  attributeOf,
  concernsTweetAlone,
  detailOf,
  fieldsOf,
  fieldsOfCondition,
  isAttributeField,
  isPath,
  isUserField,
  pathOf,
  pathsOf,
} from '../../model/traversal';
import { attributeProperty } from './attribute-properties';
import { conditionsOnEdges } from './mention-edges';
import { startingEdges, startingPoint } from './starting-point';

/** A path from the tweet `t`. Inside `some`, variables end in a suffix, as the paths are walked anew. */
function step(path: PathName, suffix: string): string {
  const { via } = pathNamed(path);
  const inward = via.some(leavesTweet) ? '' : '<';
  const outward = via.every(leavesTweet) ? '>' : '';
  return `(t)${inward}-[to_${path}${suffix}:${via.join('|')}]-${outward}(${path}${suffix}:${OWN_LABEL})`;
}

const keyPrefixOf = (path: PathName): string => nodeKey(pathNamed(path).to, '');

const toTeams = (s: string): string =>
  `MATCH (game${s})<-[played${s}:PLAYED_IN]-(team${s}:${OWN_LABEL}) WHERE to_game${s}[played${s}.side]`;

/** Beyond this, ranges go in one parameter: planning a long chain of ORs takes longer than running it. */
const MOST_RANGES_SPELLED_OUT = 3;

/** Cypher's `=~` must match the whole text. */
export const anywhere = (pattern: string): string => `(?siu).*?(?:${pattern}).*`;

const quoted = (name: string): string => (/^[a-z_]\w*$/i.test(name) ? name : `\`${name.replaceAll('`', '``')}\``);

/** An attribute's name is the user's, so its column is named by its place. */
const columnOf = (field: string, by: readonly Field[]): string =>
  isAttributeField(field) ? `attribute${by.indexOf(field) + 1}` : field;

/** Gives the columns of attributes their names again. */
export function withFieldNames(rows: Row[], { by }: Traversal): Row[] {
  if (!by.some(isAttributeField)) return rows;
  const fields = new Map(by.map((field) => [columnOf(field, by), field]));
  return rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([column, value]) => [fields.get(column) ?? column, value])),
  );
}

/** Gathers the groups by their pair of users, in either order, and spreads out again the pairs that have two. */
function bothWays(by: readonly Field[], measures: string[]): string[] {
  const columns = [...by, ...measures];
  const [from, to] = by.map((field) => (isPath(field) ? `${field}.key` : field));
  return [
    `WITH CASE WHEN ${from} < ${to} THEN [${from}, ${to}] ELSE [${to}, ${from}] END AS pair, collect([${columns.join(', ')}]) AS ways`,
    'WHERE size(ways) = 2 UNWIND ways AS way',
    `WITH ${columns.map((column, i) => `way[${i}] AS ${column}`).join(', ')}`,
  ];
}

class CypherWriter {
  readonly bindings = new Bindings();
  private subqueries = 0;

  /** Set if the weighted edges stand in for the tweets. */
  private readonly onEdges?: Condition[];

  constructor(
    private readonly traversal: Traversal,
    private readonly isCurrentFormat: boolean,
  ) {
    this.onEdges = isCurrentFormat ? conditionsOnEdges(traversal) : undefined;
  }

  write(): string {
    const { by, measures, twoWay, atLeast, order = [], limit } = this.traversal;
    const rows = this.onEdges ? this.edges(this.onEdges) : this.tweets();
    const measured = Object.entries(measures ?? {});
    // Nodes are grouped and sorted as they are, and only the rows that remain are given their names and keys.
    const isKeyOfGrouped = (field: Field): boolean => {
      const detail = detailOf(field);
      return detail?.reads === 'key' && by.includes(detail.path) && !order.includes(field);
    };
    const grouping = by.filter((field) => !isKeyOfGrouped(field));
    const grouped = [
      ...grouping.map((field) => (isPath(field) ? field : `${this.value(field, '')} AS ${columnOf(field, by)}`)),
      ...measured.map(([name, measure]) => `${this.measure(measure)} AS ${quoted(`_${name}`)}`),
    ];
    const returned = [
      ...by.map((field) =>
        isPath(field) || isKeyOfGrouped(field) ? `${this.value(field, '')} AS ${field}` : columnOf(field, by),
      ),
      ...measured.map(([name]) => `${quoted(`_${name}`)} AS ${quoted(name)}`),
    ];
    return [
      ...rows,
      `WITH ${grouped.join(', ')}`,
      ...(atLeast ? [`WHERE ${quoted(`_${atLeast.measure}`)} >= ${this.bindings.bind(atLeast.count)} WITH *`] : []),
      ...(twoWay
        ? bothWays(
            grouping,
            measured.map(([name]) => quoted(`_${name}`)),
          )
        : []),
      ...(order.length > 0 ? [`ORDER BY ${order.map((column) => this.sortKey(column)).join(', ')}`] : []),
      ...(limit === undefined ? [] : [`LIMIT ${this.bindings.bind(limit)}`]),
      `RETURN ${returned.join(', ')}`,
    ].join('\n');
  }

  private tweets(): string[] {
    const { withContext, where } = this.traversal;
    const early = where.filter(concernsTweetAlone).map((condition) => this.test(condition, ''));
    const late = where.filter((condition) => !concernsTweetAlone(condition));
    return [
      ...startingPoint(where, this.bindings, this.isCurrentFormat && !withContext),
      `WITH t WHERE ${[`t:${OWN_LABEL}`, withContext ? 't.rank IS NOT NULL' : 't.collected', ...early].join(' AND ')}`,
      ...this.walk(late, fieldsOf(this.traversal), ''),
    ];
  }

  private edges(where: readonly Condition[]): string[] {
    const tests = where.map((condition) => this.test(condition, ''));
    return [
      ...startingEdges(where, this.bindings),
      ...(tests.length > 0 ? [`WITH * WHERE ${tests.join(' AND ')}`] : []),
    ];
  }

  private walk(where: readonly Condition[], fields: readonly Field[], suffix: string): string[] {
    const tested = where.filter((condition) => 'is' in condition && condition.is !== 'missing');
    const needed = pathsOf(tested.flatMap(fieldsOfCondition));
    const paths = pathsOf(fields);
    const optional = paths.filter((path) => pathNamed(path).isOptional && !needed.includes(path));
    return [
      ...paths.filter((path) => !optional.includes(path)).map((path) => `MATCH ${step(path, suffix)}`),
      ...(fields.includes('team') ? [toTeams(suffix)] : []),
      ...optional.map((path) => `OPTIONAL MATCH ${step(path, suffix)}`),
      ...(where.length > 0 ? [`WITH * WHERE ${where.map((part) => this.test(part, suffix)).join(' AND ')}`] : []),
    ];
  }

  private value(field: Field, suffix: string): string {
    if (isPath(field)) return `${field}${suffix}.${pathNamed(field).shows}`;
    const detail = detailOf(field);
    if (detail?.reads === 'key') return `substring(${detail.path}${suffix}.key, ${keyPrefixOf(detail.path).length})`;
    if (detail?.reads === 'node') return `${detail.path}${suffix}.${field}`;
    if (detail?.reads === 'relationship') return `to_${detail.path}${suffix}.${field}`;
    if (detail?.reads === 'team') return `team${suffix}.name`;
    if (isAttributeField(field)) {
      const property = this.bindings.bind(attributeProperty(attributeOf(field)));
      return `coalesce(t[${property}], head([(poster:${OWN_LABEL})-[:POSTED]->(t) | poster[${property}]]))`;
    }
    if (field === 'createdAt') return 't.createdAt.epochMillis';
    if (field !== 'slot') return `t.${field}`;
    const { origin = 0, length = 1 } = this.traversal.slots ?? {};
    const since = `t.createdAt.epochMillis - ${this.bindings.bind(origin)}`;
    return `toInteger(floor(toFloat(${since}) / ${this.bindings.bind(length)}))`;
  }

  /** Like `value`, but tells apart two nodes that are shown alike. */
  private identity(field: Field, suffix: string): string {
    return isPath(field) ? field + suffix : this.value(field, suffix);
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
        const ordered = (field: Field): string => this.identity(field, suffix) + (isPath(field) ? '.key' : '');
        return `${ordered(condition.field)} < ${ordered(condition.other)}`;
      }
      case 'notIn':
        return `(${value} IS NOT NULL AND NOT ${value} IN ${bind(condition.values)})`;
      case 'within': {
        if (isAttributeField(condition.field)) {
          const number = `CASE WHEN ${value} =~ ${bind(NUMBER_PATTERN)} THEN toFloat(${value}) END`;
          return withinRanges(number, condition.ranges, bind);
        }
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
    if (this.onEdges && measure.take === 'count') return 'sum(edge.weight)';
    if (this.onEdges && measure.take === 'distinct') {
      // Two users have one edge at most, so the edges of one user need not be told apart.
      const otherEnd = pathOf(measure.of) === 'author' ? 'mentioned' : 'author';
      if (this.traversal.by.some((field) => pathOf(field) === otherEnd)) return 'count(*)';
    }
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
    if (!isPath(column)) return columnOf(column, this.traversal.by);
    const shown = this.value(column, '');
    return isUserField(column) ? `coalesce(${column}.sortLabel, toLower(${shown})), ${shown}, ${column}.key` : shown;
  }
}

/**
 * The Cypher for a traversal. Whatever a user typed is a parameter, never a part of the text. A store of an older
 * format lacks the mention edges and the marks on tweets with no author.
 */
export function toCypher(traversal: Traversal, isCurrentFormat = true): Statement {
  const writer = new CypherWriter(traversal, isCurrentFormat);
  return { language: 'Cypher', text: writer.write(), parameters: writer.bindings.values };
}
