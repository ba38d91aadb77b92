import type { PathName } from '../../../graph-schema/paths';
import { pathNamed } from '../../../graph-schema/paths';
import { REFERENCE_FIELDS, TWEET_REFERENCES } from '../../../graph-schema/relationships';
import { listVia } from '../../../graph-schema/tweet-lists';
import { NUMBER_PATTERN } from '../../model/attributes';
import type { Statement } from '../engine';
import { anyOf, Bindings, isNear, withinRanges } from '../statement-parts';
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
import { ACCOUNT_ATTRIBUTES, LINK_KIND, withAuthorKeys, withLinkKeys } from './schema';

/** Up to this many hashtags, looking for each is quicker than `list_has_any`. */
const MOST_TESTED_SINGLY = 6;

/** A longer list is bound whole, and joined. */
const MOST_PARAMETERS = 100;

/** The paths that are laid out in a way of their own. */
const STEPS: Partial<Record<PathName, (rows: string) => string>> = {
  mentioned: (rows) => withLinkKeys(rows, 'mentioned'),
  user: (rows) =>
    `(FROM ${withLinkKeys(rows, 'user', "list_append(links, {'user': author, 'kind': NULL})")} WHERE "user" IS NOT NULL)`,
  game: (rows) => `(FROM ${rows} JOIN store.about ON tweet = id)`,
};

const listOf = (path: PathName): ReturnType<typeof listVia> => listVia(pathNamed(path).via[0]);

/** Turns rows into a row for each end of a path. An optional path needs no step, as it is a column of the tweet. */
function step(rows: string, path: PathName): string {
  const list = listOf(path);
  return list ? `(SELECT *, unnest(${list.field}) AS "to_${path}" FROM ${rows})` : (STEPS[path]?.(rows) ?? rows);
}

const toTeams = (rows: string): string =>
  `(FROM (SELECT *, unnest([homeTeam, awayTeam]) AS team FROM ${rows}) WHERE team IS NOT NULL)`;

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
  FROM ways way SEMI JOIN ways back ON way."${from}" = back."${to}" AND way."${to}" = back."${from}"
  WHERE way."${from}" <> way."${to}"`;

/** An attribute's name is the user's, and may hold anything. */
export const quoted = (column: string): string => `"${column.replaceAll('"', '""')}"`;

/** Rows of tweets, whose authors are keys, with a `column` for the attribute that the parameter `name` names. */
const withAttribute = (rows: string, column: string, name: string): string => `(
    SELECT t.*, coalesce(list_filter(attributes, lambda cell: cell.name = ${name})[1].value, a.value) AS ${column}
    FROM ${rows} t LEFT JOIN (
      SELECT "user", min(value) AS value FROM ${ACCOUNT_ATTRIBUTES} WHERE name = ${name} GROUP BY "user"
    ) a ON a."user" = t.author)`;

class SqlWriter {
  readonly bindings = new Bindings();
  /** Whether what has been written tells authors apart, and so needs the holders of their handles joined. */
  private needsAuthors = false;
  /** The column of each attribute that has been written, and the parameter with its name. */
  private readonly attributes = new Map<AttributeField, { column: string; name: string }>();

  constructor(private readonly traversal: Traversal) {}

  /** The rows in no order, with users as their keys. */
  grouping(): string {
    const { where, by, measures, twoWay } = this.traversal;
    const measured = Object.entries(measures ?? {});
    const selected = [
      ...by.map((field) => `${this.value(field)} AS ${quoted(field)}`),
      ...measured.map(([name, measure]) => `${this.measure(measure)} AS "${name}"`),
    ];
    const start = readsOnlyGames(this.traversal) ? 'store.about' : undefined;
    const lines = [`SELECT ${selected.join(', ')}`, this.rows(where, fieldsOf(this.traversal), start)];
    if (measures && by.length > 0) lines.push(`GROUP BY ${by.map((_field, i) => i + 1).join(', ')}`);
    return twoWay ? bothWays(lines.join('\n  '), by) : lines.join('\n  ');
  }

  write(): string {
    const { by, measures, order = [], limit } = this.traversal;
    const grouping = this.grouping();
    const sortKey = (column: string): string =>
      isUserField(column) && !measures?.[column]
        ? `"${column}_".sortLabel, "${column}_".label, "${column}_".key`
        : `found.${quoted(column)}${measures?.[column] ? ' DESC' : column === 'kind' ? '::VARCHAR' : ''}`;
    const ending = [
      ...(order.length > 0 ? [`ORDER BY ${order.map(sortKey).join(', ')}`] : []),
      ...(limit === undefined ? [] : [`LIMIT ${this.bindings.bind(limit)}`]),
    ];
    // Users are grouped by key, and only the groups are given their labels.
    const users = by.filter(isUserField);
    const labels = users.map((field) => `"${field}_".label AS "${field}"`);
    const joins = users.map((field) => `LEFT JOIN store.users "${field}_" ON "${field}_".key = found."${field}"`);
    // Only the groups that reach the last place's score can be in a ranking, so the rest need no labels.
    const [score] = order;
    const isRanking = users.length > 0 && limit !== undefined && measures?.[score]?.take.match(/count|distinct/);
    const cutOff = `SELECT min(score) FROM (SELECT "${score}" AS score FROM found ORDER BY 1 DESC LIMIT ${Number(limit)})`;
    const found = isRanking ? `(FROM found WHERE "${score}" >= (${cutOff})) found` : 'found';
    return [
      `WITH found AS (\n  ${grouping}\n)`,
      `SELECT found.*${users.length > 0 ? ` REPLACE (${labels.join(', ')})` : ''} FROM ${found}`,
      ...joins,
      ...ending,
    ].join('\n');
  }

  private rows(where: readonly Condition[], fields: readonly Field[], start?: string): string {
    const early = where.filter(concernsTweetAlone).map((condition) => this.test(condition));
    const late = where.filter((condition) => !concernsTweetAlone(condition)).map((condition) => this.test(condition));
    let stored = this.needsAuthors ? withAuthorKeys('store.tweets') : 'store.tweets';
    for (const { column, name } of this.attributes.values()) stored = withAttribute(stored, column, name);
    const tweets = `(FROM ${stored} WHERE ${[String(this.traversal.withContext || 'collected'), ...early].join(' AND ')})`;
    const walked = start ?? pathsOf(fields).reduce(step, tweets);
    return `FROM ${fields.includes('team') ? toTeams(walked) : walked}${late.length > 0 ? `\n  WHERE ${late.join(' AND ')}` : ''}`;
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
    this.needsAuthors ||= field === 'author';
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
    return `floor((createdAt - ${this.bindings.bind(origin)}) / ${this.bindings.bind(length)})::BIGINT`;
  }

  private test(condition: Condition): string {
    if ('some' in condition) return this.exists(condition.some);
    if ('any' in condition) return anyOf(condition.any.map((all) => all.map((part) => this.test(part))));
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
        return `${value} IS NOT NULL AND ${value} NOT IN (SELECT unnest(${this.bindings.bind(condition.values)}))`;
      case 'within': {
        const asNumber = `CASE WHEN regexp_matches(${value}, '${NUMBER_PATTERN}') THEN CAST(${value} AS DOUBLE) END`;
        const number = isAttributeField(condition.field) ? asNumber : value;
        return withinRanges(number, condition.ranges, (bound) => this.bindings.bind(bound));
      }
      case 'matching':
        return `regexp_matches(${value}, ${this.bindings.bind(condition.pattern)}, 'i')`;
      case 'near':
        return isNear({ lat: value, lon: this.value(condition.other) }, condition, (part) => this.bindings.bind(part));
      case 'in': {
        const { field, values } = condition;
        if (values.length === 0) return 'false';
        if (isUserField(field)) {
          return `${value} IN (SELECT key FROM store.users WHERE label IN (SELECT unnest(${this.bindings.bind(values)})))`;
        }
        if (values.length > MOST_PARAMETERS) return `${value} IN (SELECT unnest(${this.bindings.bind(values)}))`;
        // Left as text, a kind would have every link's kind turned into text to meet it.
        const cast = field === 'kind' ? `::${LINK_KIND}` : '';
        return `${value} IN (${values.map((one) => this.bindings.bind(one) + cast).join(', ')})`;
      }
    }
  }

  private exists(where: readonly Condition[]): string {
    const fields = where.flatMap(fieldsOfCondition);
    const [only] = where;
    // The common cases need no second pass over the tweets.
    if (pathsOf(fields).every((path) => pathNamed(path).isOptional)) return this.test({ any: [where] });
    if (where.length === 1 && 'values' in only && only.field === 'hashtag') {
      if (only.values.length > MOST_TESTED_SINGLY) return `list_has_any(hashtags, ${this.bindings.bind(only.values)})`;
      return anyOf(only.values.map((value) => [`list_contains(hashtags, ${this.bindings.bind(value)})`]));
    }
    if (where.every((condition) => 'values' in condition && pathOf(condition.field) === 'game')) {
      const about = fields.includes('team') ? toTeams('store.about') : 'store.about';
      return `id IN (SELECT tweet FROM ${about} WHERE ${where.map((condition) => this.test(condition)).join(' AND ')})`;
    }
    return `id IN (SELECT id ${this.rows(where, fields)})`;
  }

  private measure(measure: Measure): string {
    if (measure.take === 'count') return measure.where ? `count(*) FILTER (${this.test(measure.where)})` : 'count(*)';
    if (measure.take === 'sum') return `coalesce(sum(${this.value(measure.of)}), 0)::DOUBLE`;
    return measure.take === 'distinct'
      ? `count(DISTINCT ${this.value(measure.of)})`
      : `${measure.take}(${this.value(measure.of)})`;
  }
}

function statement(traversal: Traversal, part: 'write' | 'grouping'): Statement {
  const writer = new SqlWriter(traversal);
  return { language: 'SQL', text: writer[part](), parameters: writer.bindings.values };
}

/** The SQL for a traversal. Whatever a user typed is a parameter, never a part of the text. */
export const toSql = (traversal: Traversal): Statement => statement(traversal, 'write');

export const toGroupingSql = (traversal: Traversal): Statement => statement(traversal, 'grouping');
