import { identityOf } from '../../../graph-schema/nodes';
import type { PathName } from '../../../graph-schema/paths';
import { pathNamed } from '../../../graph-schema/paths';
import { leavesTweet } from '../../../graph-schema/relationships';
import { distanceKm } from '../../analysis/places/distance';
import { remembering } from '../../model/remembering';
import { isNumber } from '../../model/attributes';
import { compareText } from '../../model/text/order';
import type { Condition, Field, Traversal, Value } from '../../model/traversal';
import {
  concernsTweetAlone,
  detailOf,
  fieldsOfCondition,
  isAttributeField,
  isPath,
  pathsOf,
} from '../../model/traversal';
import type { PropertyGraph } from './property-graph';

type Side = Record<'side' | 'team', string>;

/** Where a path ends, and what was found on the way. */
interface Step {
  node: string;
  edge: string;
  team?: Value;
}

/** One row of a traversal: a tweet, and one end of each path. */
export interface Visit {
  tweet: string;
  properties: Record<string, Value | undefined>;
  steps: Partial<Record<PathName, Step>>;
}

const atEnd =
  (path: PathName, read: (step: Step) => Value | undefined) =>
  ({ steps }: Visit): Value => {
    const step = steps[path];
    return (step && read(step)) ?? null;
  };

/** Reads fields, tests conditions and follows paths on the Graphology graph. */
export class Walk {
  constructor(
    private readonly graph: PropertyGraph,
    private readonly slots: Traversal['slots'],
  ) {}

  reader(field: Field): (visit: Visit) => Value {
    if (isPath(field)) {
      const { shows } = pathNamed(field);
      return atEnd(field, ({ node }) => this.graph.getNodeAttribute(node, shows));
    }
    if (isAttributeField(field)) return ({ tweet, properties }) => properties[field] ?? this.ofAuthor(tweet, field);
    const detail = detailOf(field);
    if (detail?.reads === 'key') return atEnd(detail.path, ({ node }) => identityOf(node));
    if (detail?.reads === 'node') return atEnd(detail.path, ({ node }) => this.graph.getNodeAttribute(node, field));
    if (detail?.reads === 'relationship')
      return atEnd(detail.path, ({ edge }) => this.graph.getEdgeAttribute(edge, field));
    if (detail?.reads === 'team') return atEnd(detail.path, ({ team }) => team);
    if (field !== 'slot') return (visit) => visit.properties[field] ?? null;
    const { origin = 0, length = 1 } = this.slots ?? {};
    return ({ properties: { createdAt } }) =>
      typeof createdAt === 'number' ? Math.floor((createdAt - origin) / length) : null;
  }

  /** Like `reader`, but tells apart two nodes that are shown alike. */
  identifier(field: Field): (visit: Visit) => Value {
    return isPath(field) ? (visit) => visit.steps[field]?.node ?? null : this.reader(field);
  }

  test(condition: Condition): (visit: Visit) => boolean {
    if ('some' in condition) {
      const rowsOf = this.rows(condition.some, []);
      return ({ tweet }) => rowsOf(tweet).length > 0;
    }
    if ('any' in condition) {
      const choices = condition.any.map((all) => all.map((part) => this.test(part)));
      return (visit) => choices.some((all) => all.every((holds) => holds(visit)));
    }
    const read = this.reader(condition.field);
    switch (condition.is) {
      case 'missing':
        return (visit) => read(visit) === null;
      case 'present':
        return (visit) => read(visit) !== null;
      case 'in': {
        const values = new Set<Value>(condition.values);
        return (visit) => values.has(read(visit));
      }
      case 'notIn': {
        const values = new Set(condition.values);
        return (visit) => read(visit) !== null && !values.has(String(read(visit)));
      }
      case 'within':
        return (visit) => {
          const found = read(visit);
          const value = typeof found === 'string' && isNumber(found) ? Number(found) : found;
          if (typeof value !== 'number') return false;
          return condition.ranges.some(({ from = -Infinity, to = Infinity }) => value >= from && value < to);
        };
      case 'matching': {
        const pattern = new RegExp(condition.pattern, 'iu');
        return (visit) => read(visit) !== null && pattern.test(String(read(visit)));
      }
      case 'near': {
        const readLon = this.reader(condition.other);
        return (visit) => {
          const lat = read(visit);
          const lon = readLon(visit);
          return (
            typeof lat === 'number' && typeof lon === 'number' && distanceKm(condition, { lat, lon }) <= condition.km
          );
        };
      }
      case 'differentFrom':
      case 'before': {
        const one = this.identifier(condition.field);
        const other = this.identifier(condition.other);
        return (visit) => {
          const a = one(visit);
          const b = other(visit);
          if (a === null || b === null) return false;
          return condition.is === 'before' ? compareText(String(a), String(b)) < 0 : a !== b;
        };
      }
    }
  }

  /** Gives a tweet's rows: each combination of the paths' ends that meets the conditions. */
  rows(where: readonly Condition[], alsoRead: readonly Field[]): (tweet: string) => Visit[] {
    const fields = [...where.flatMap(fieldsOfCondition), ...alsoRead];
    const paths = pathsOf(fields);
    const early = where.filter(concernsTweetAlone).map((condition) => this.test(condition));
    const late = where.filter((condition) => !concernsTweetAlone(condition)).map((condition) => this.test(condition));
    return (tweet) => {
      let visits: Visit[] = [{ tweet, properties: this.graph.getNodeAttributes(tweet), steps: {} }];
      if (!early.every((holds) => holds(visits[0]))) return [];
      for (const path of paths) {
        const ends = this.follow(tweet, path, fields.includes('team'));
        if (ends.length === 0 && pathNamed(path).isOptional) continue;
        visits = visits.flatMap((visit) => ends.map((end) => ({ ...visit, steps: { ...visit.steps, [path]: end } })));
      }
      return visits.filter((visit) => late.every((holds) => holds(visit)));
    };
  }

  private ofAuthor(tweet: string, property: string): Value {
    const author = this.follow(tweet, 'author', false).at(0);
    return (author && this.graph.getNodeAttribute(author.node, property)) ?? null;
  }

  /** A game's in-edges include all its tweets, so they are searched only once. */
  private readonly sidesOf = remembering((game: string) => {
    const sides: Side[] = [];
    this.graph.forEachInEdge(game, (_edge, { relationship, side }, _team, _game, team) => {
      if (relationship === 'PLAYED_IN') sides.push({ side: String(side), team: String(team.name) });
    });
    return sides;
  });

  private follow(tweet: string, path: PathName, onToTeams: boolean): Step[] {
    const { via } = pathNamed(path);
    const ends: Step[] = [];
    const visit = (edge: string): void => {
      const properties = this.graph.getEdgeAttributes(edge);
      if (!via.includes(properties.relationship)) return;
      const node = this.graph.opposite(tweet, edge);
      if (path !== 'game' || !onToTeams) ends.push({ node, edge });
      else for (const { side, team } of this.sidesOf(node)) if (properties[side]) ends.push({ node, edge, team });
    };
    if (!via.every(leavesTweet)) this.graph.forEachInEdge(tweet, visit);
    if (via.some(leavesTweet)) this.graph.forEachOutEdge(tweet, visit);
    return ends;
  }
}
