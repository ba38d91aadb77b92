// The one compiler from traversals to SQL. What the engines write differently is in their dialects.
import type { PathName } from '../../../graph-schema/paths';
import { pathNamed } from '../../../graph-schema/paths';
import { REFERENCE_FIELDS, TWEET_REFERENCES } from '../../../graph-schema/relationships';
import { listVia } from '../../../graph-schema/tweet-lists';
import { NUMBER_PATTERN } from '../../model/attributes';
import type { Statement } from '../engine';
import type { Bindable, StatementValues } from '../statement-parts';
import { anyOf, isNear, withinRanges } from '../statement-parts';
import type { AttributeField, Condition, Field, Measure, Traversal } from '../../model/traversal';
import {
  attributeOf,
  concernsTweetAlone,
  detailOf,
  fieldsOf,
  fieldsOfCondition,
  isAttributeField,
  isUserField,
  pathOf,
  pathsOf,
} from '../../model/traversal';
import { accountAttributesOf, withAuthorKeys, withLinkKeys } from './account-keys';
import type { Dialect } from './dialect';
import { LINK_KIND } from './dialect';

/** Up to this many hashtags, looking for each is quicker than comparing two lists. */
const MOST_TESTED_SINGLY = 6;

/** A longer list is bound whole, and joined. */
const MOST_PARAMETERS = 100;

/** Spark takes no higher limit, and no answer has more rows. */
const HIGHEST_LIMIT = 2 ** 31 - 1;

/** The paths that are laid out in a way of their own. */
const STEPS: Partial<Record<PathName, (dialect: Dialect, rows: string) => string>> = {
  mentioned: (dialect, rows) => withLinkKeys(dialect, rows, 'mentioned'),
  user(dialect, rows) {
    const links = dialect.append('links', dialect.struct({ user: 'author', kind: 'NULL' }));
    return `(SELECT * FROM ${withLinkKeys(dialect, rows, 'user', links)} WHERE "user" IS NOT NULL)`;
  },
  game: (dialect, rows) => `(SELECT * FROM ${rows} JOIN ${dialect.table('about')} ON tweet = id)`,
};

const listOf = (path: PathName): ReturnType<typeof listVia> => listVia(pathNamed(path).via[0]);

/** Turns rows into a row for each end of a path. An optional path needs no step, as it is a column of the tweet. */
function step(dialect: Dialect, rows: string, path: PathName): string {
  const list = listOf(path);
  if (list) return `(SELECT *, ${dialect.unnest(list.field)} AS "to_${path}" FROM ${rows})`;
  return STEPS[path]?.(dialect, rows) ?? rows;
}

function toTeams({ unnest, list }: Dialect, rows: string): string {
  const teams = unnest(list(['homeTeam', 'awayTeam']));
  return `(SELECT * FROM (SELECT *, ${teams} AS team FROM ${rows}) WHERE team IS NOT NULL)`;
}

/** Only collected tweets are about games, so such a traversal need not visit the tweets themselves. */
function readsOnlyGames(traversal: Traversal): boolean {
  const counted = Object.values(traversal.measures ?? {}).flatMap(
    (measure) => ('where' in measure && measure.where) || [],
  );
  const fields = fieldsOf(traversal);
  return (
    fields.length > 0 &&
    fields.every((field) => pathOf(field) === 'game') &&
    [...traversal.where, ...counted].every((condition) => 'is' in condition)
  );
}

const bothWays = (groups: string, [from, to]: readonly Field[]): string => `WITH ways AS (${groups})
  SELECT * FROM ways way SEMI JOIN ways back ON way."${from}" = back."${to}" AND way."${to}" = back."${from}"
  WHERE way."${from}" <> way."${to}"`;

/** Rows of tweets, which have their authors' keys, with a `column` for the attribute that the parameter `name` names. */
const withAttribute = (dialect: Dialect, rows: string, column: string, name: string): string => `(
    SELECT t.*, coalesce(${dialect.find('attributes', 'name', name)}.value, a.value) AS ${column}
    FROM ${rows} t LEFT JOIN (
      SELECT "user", min(value) AS value FROM ${accountAttributesOf(dialect)} WHERE name = ${name} GROUP BY "user"
    ) a ON a."user" = t.to_author)`;

/** The condition that the keys of one slice meet, given the SQL of the key. */
export type Slice = (key: string) => string;

class SqlWriter {
  readonly bindings: StatementValues;
  /** Whether what has been written tells authors apart, and so needs the holders of their handles joined. */
  private needsAuthors = false;
  /** The column of each attribute that has been written, and the parameter with its name. */
  private readonly attributes = new Map<AttributeField, { column: string; name: string }>();

  constructor(
    private readonly dialect: Dialect,
    private readonly traversal: Traversal,
    /** Keeps to some values of the first field that is grouped by. */
    private readonly slice?: Slice,
  ) {
    this.bindings = dialect.parameters();
  }

  /** The rows in no order, with users as their keys. */
  grouping(): string {
    const { identifier, table } = this.dialect;
    const { where, by, measures, twoWay, atLeast } = this.traversal;
    const selected = [
      ...by.map((field) => `${this.value(field)} AS ${identifier(field)}`),
      ...Object.entries(measures ?? {}).map(([name, measure]) => `${this.measure(measure)} AS ${identifier(name)}`),
    ];
    const start = readsOnlyGames(this.traversal) ? table('about') : undefined;
    const rows = this.rows(where, fieldsOf(this.traversal), start);
    const sliced = this.slice ? `FROM (SELECT * ${rows}) WHERE ${this.slice(this.value(by[0]))}` : rows;
    const lines = [`SELECT ${selected.join(', ')}`, sliced];
    if (measures && by.length > 0) lines.push(`GROUP BY ${by.map((_field, i) => i + 1).join(', ')}`);
    const groups = lines.join('\n  ');
    if (twoWay) return bothWays(groups, by);
    if (!atLeast) return groups;
    return `SELECT * FROM (${groups}) WHERE ${identifier(atLeast.measure)} >= ${this.bindings.bind(atLeast.count)}`;
  }

  write(): string {
    return `WITH found AS (\n  ${this.grouping()}\n)\n${this.presentation()}`;
  }

  /** Labels, sorts and limits the rows of the grouping, which it reads from the table `found`. */
  presentation(): string {
    const { identifier, table, leaders } = this.dialect;
    const { by, measures = {}, order = [], limit } = this.traversal;
    // Users are grouped by key, and only the groups are given their labels.
    const users = by.filter(isUserField);
    const selected = [
      ...by.map((field) => (isUserField(field) ? `"${field}_".label AS "${field}"` : `found.${identifier(field)}`)),
      ...Object.keys(measures).map((name) => `found.${identifier(name)}`),
    ];
    // Only the groups that reach the last place's score can be in a ranking, so the rest need no labels.
    const [score] = order;
    const places = limit === undefined ? undefined : Math.min(limit, HIGHEST_LIMIT);
    const isRanking = users.length > 0 && score in measures && /count|distinct/.test(measures[score].take);
    const found = isRanking && places !== undefined ? `${leaders('found', identifier(score), places)} found` : 'found';
    const sortKeys = order.flatMap((column) => this.sortKeys(column)).map((key) => `${key} NULLS LAST`);
    return [
      `SELECT ${selected.join(', ')} FROM ${found}`,
      ...users.map((field) => `LEFT JOIN ${table('users')} "${field}_" ON "${field}_".key = found."${field}"`),
      ...(sortKeys.length > 0 ? [`ORDER BY ${sortKeys.join(', ')}`] : []),
      ...(places === undefined ? [] : [`LIMIT ${this.bindings.bind(places)}`]),
    ].join('\n');
  }

  private sortKeys(column: string): string[] {
    const value = `found.${this.dialect.identifier(column)}`;
    if (this.traversal.measures?.[column]) return [`${value} DESC`];
    if (isUserField(column)) return [`"${column}_".sortLabel`, `"${column}_".label`, `"${column}_".key`];
    return [column === 'kind' ? this.dialect.cast(value, 'VARCHAR') : value];
  }

  private rows(where: readonly Condition[], fields: readonly Field[], start?: string): string {
    const { dialect } = this;
    const early = where.filter(concernsTweetAlone).map((condition) => this.test(condition));
    const late = where.filter((condition) => !concernsTweetAlone(condition)).map((condition) => this.test(condition));
    let stored = this.needsAuthors ? withAuthorKeys(dialect, dialect.table('tweets')) : dialect.table('tweets');
    for (const { column, name } of this.attributes.values()) stored = withAttribute(dialect, stored, column, name);
    const tweets = `(SELECT * FROM ${stored} WHERE ${[String(this.traversal.withContext || 'collected'), ...early].join(' AND ')})`;
    const walked = start ?? pathsOf(fields).reduce((rows, path) => step(dialect, rows, path), tweets);
    const from = `FROM ${fields.includes('team') ? toTeams(dialect, walked) : walked}`;
    return late.length > 0 ? `${from}\n  WHERE ${late.join(' AND ')}` : from;
  }

  private attribute(field: AttributeField): string {
    this.needsAuthors = true;
    const known = this.attributes.get(field);
    if (known) return known.column;
    const column = `attribute${this.attributes.size + 1}`;
    this.attributes.set(field, { column, name: this.bindings.bind(attributeOf(field)) });
    return column;
  }

  private value(field: Field): string {
    if (isAttributeField(field)) return this.attribute(field);
    if (field === 'author') {
      this.needsAuthors = true;
      return 'to_author';
    }
    const detail = detailOf(field);
    if (detail?.reads === 'key') return this.value(detail.path);
    const path = pathOf(field);
    const list = path && listOf(path);
    if (list) return list.isPlain ? `"to_${path}"` : `"to_${path}"."${detail ? field : pathNamed(path).shows}"`;
    const references = REFERENCE_FIELDS.filter((name) => path && pathNamed(path).via.includes(TWEET_REFERENCES[name]));
    if (references.length > 1) return `coalesce(${references.join(', ')})`;
    if (field === 'kind') return 'mentionedLink.kind';
    if (field !== 'slot') return `"${field}"`;
    const { origin = 0, length = 1 } = this.traversal.slots ?? {};
    const slots = `(createdAt - ${this.bindings.bind(origin)}) / ${this.bindings.bind(length)}`;
    return this.dialect.cast(`floor(${slots})`, 'BIGINT');
  }

  private test(condition: Condition): string {
    if ('some' in condition) return this.exists(condition.some);
    if ('any' in condition) return anyOf(condition.any.map((all) => all.map((part) => this.test(part))));
    const { cast, matches } = this.dialect;
    const bind = (one: Bindable): string => this.bindings.bind(one);
    const isOfPresence = condition.is === 'missing' || condition.is === 'present';
    const value = isOfPresence && condition.field === 'author' ? 'author' : this.value(condition.field);
    switch (condition.is) {
      case 'missing':
        return `${value} IS NULL`;
      case 'present':
        return `${value} IS NOT NULL`;
      case 'differentFrom':
      case 'before':
        return `${value} ${condition.is === 'before' ? '<' : '<>'} ${this.value(condition.other)}`;
      case 'notIn':
        return `${value} IS NOT NULL AND ${value} NOT IN (SELECT ${this.dialect.unnest(bind(condition.values))})`;
      case 'within': {
        const asNumber = `CASE WHEN ${matches(value, NUMBER_PATTERN)} THEN ${cast(value, 'DOUBLE')} END`;
        return withinRanges(isAttributeField(condition.field) ? asNumber : value, condition.ranges, bind);
      }
      case 'matching':
        return matches(value, condition.pattern, this.bindings);
      case 'near':
        return isNear({ lat: value, lon: this.value(condition.other) }, condition, bind, (sine) => `pow(${sine}, 2)`);
      case 'in':
        return this.isAmong(value, condition.field, condition.values);
    }
  }

  private isAmong(value: string, field: Field, values: readonly (string | boolean)[]): string {
    const { cast, table, unnest } = this.dialect;
    if (values.length === 0) return 'false';
    if (isUserField(field) || values.length > MOST_PARAMETERS) {
      const listed = `(SELECT ${unnest(this.bindings.bind(values))})`;
      return `${value} IN ${isUserField(field) ? `(SELECT key FROM ${table('users')} WHERE label IN ${listed})` : listed}`;
    }
    const bound = values.map((one) => this.bindings.bind(one));
    // Left as text, a kind would have every link's kind turned into text to meet it.
    const typed = field === 'kind' ? bound.map((kind) => cast(kind, LINK_KIND)) : bound;
    return `${value} IN (${typed.join(', ')})`;
  }

  private exists(where: readonly Condition[]): string {
    const fields = where.flatMap(fieldsOfCondition);
    const { dialect } = this;
    const [only] = where;
    // The common cases need no second pass over the tweets.
    if (pathsOf(fields).every((path) => pathNamed(path).isOptional)) return this.test({ any: [where] });
    if (where.length === 1 && 'values' in only && only.field === 'hashtag') {
      if (only.values.length > MOST_TESTED_SINGLY) return dialect.overlap('hashtags', this.bindings.bind(only.values));
      return anyOf(only.values.map((value) => [dialect.contains('hashtags', this.bindings.bind(value))]));
    }
    if (where.every((condition) => 'values' in condition && pathOf(condition.field) === 'game')) {
      const about = fields.includes('team') ? toTeams(dialect, dialect.table('about')) : dialect.table('about');
      return `id IN (SELECT tweet FROM ${about} WHERE ${where.map((condition) => this.test(condition)).join(' AND ')})`;
    }
    return `id IN (SELECT id ${this.rows(where, fields)})`;
  }

  private measure(measure: Measure): string {
    if (measure.take === 'count')
      return `count(*)${measure.where ? ` FILTER (WHERE ${this.test(measure.where)})` : ''}`;
    const value = this.value(measure.of);
    // In Spark a sum of integers can overflow.
    if (measure.take === 'sum') return `coalesce(sum(${this.dialect.cast(value, 'DOUBLE')}), 0)`;
    return measure.take === 'distinct' ? `count(DISTINCT ${value})` : `${measure.take}(${value})`;
  }
}

function statement(writer: SqlWriter, part: 'write' | 'grouping' | 'presentation'): Statement {
  return { language: 'SQL', text: writer[part](), parameters: writer.bindings.values };
}

/** The SQL for a traversal. Whatever a user typed goes through the dialect's parameters. */
export const toSql = (dialect: Dialect, traversal: Traversal): Statement =>
  statement(new SqlWriter(dialect, traversal), 'write');

export const toGroupingSql = (dialect: Dialect, traversal: Traversal, slice?: Slice): Statement =>
  statement(new SqlWriter(dialect, traversal, slice), 'grouping');

export const toPresentationSql = (dialect: Dialect, traversal: Traversal): Statement =>
  statement(new SqlWriter(dialect, traversal), 'presentation');
