import { oneOf } from '../../../model/options';
import type { QuestionContext } from '../../../scope/context';
import type { Scope } from '../../../scope/scope';
import type { GatheredPage, PageOptions } from '../gather';
import { gatherPage } from '../gather';
import { partOf } from '../networks/draft';
import type { MeasuredNetwork } from '../networks/measured-network';
import { cellsOfAccount } from '../networks/own-attributes';
import { NO_COMMUNITY } from '../page-data';
import { shortestPath } from '../shortest-path';
import { choicesOf } from './choices';
import type { Overview, Part, ReplyOf, RequestOf } from './look-ups';
import { edgeBetween, expansion } from './neighbourhood';

/** The page of one scope, with its whole networks at hand, so that any part of them can be added to it at once. */
export class ExploredPage {
  private constructor(
    private readonly gathered: GatheredPage,
    private readonly options: PageOptions & Scope,
    private readonly version: string,
  ) {}

  static async of(context: QuestionContext, options: PageOptions & Scope, version: string): Promise<ExploredPage> {
    return new ExploredPage(await gatherPage(context, options, 'server'), options, version);
  }

  async overview(command: string): Promise<Overview> {
    const { data, page } = this.gathered;
    const notes = new Set([...data.networks, data.charts].flatMap((part) => part.notes));
    const warnings = page.context.warnings.filter((warning) => !notes.has(warning));
    return { version: this.version, data, command, choices: await choicesOf(this.gathered, this.options), warnings };
  }

  async expand({ network, key, label, kind, drawn, joined }: RequestOf<'expand'>): Promise<ReplyOf<'expand'>> {
    const measured = this.networkNamed(network);
    const node = measured.whole.numberOf(key);
    if (node === undefined) {
      const attributes = cellsOfAccount(measured.attributes, key);
      const figures = measured.figures.map(() => 0);
      const outsider = { key, label, kind, community: NO_COMMUNITY, figures, attributes };
      return { version: this.version, nodes: [outsider], edges: [], remaining: 0 };
    }
    const { edges, remaining } = expansion(measured.whole, node, new Set(drawn), new Set(joined));
    return { ...(await this.partWith(measured, edges, 'outline', node)), remaining };
  }

  path({ network, from, to }: RequestOf<'path'>): Promise<Part> {
    const measured = this.networkNamed(network);
    const start = measured.whole.numberOf(from);
    const end = measured.whole.numberOf(to);
    const path = start === undefined || end === undefined ? undefined : shortestPath(measured.whole, start, end);
    return this.partWith(measured, path?.edges ?? [], 'outline');
  }

  edges({ network, sources, targets }: RequestOf<'edges'>): Promise<Part> {
    const measured = this.networkNamed(network);
    const { whole } = measured;
    const found = sources.flatMap((key, place) => {
      const source = whole.numberOf(key);
      const target = whole.numberOf(targets[place]);
      return source === undefined || target === undefined ? [] : (edgeBetween(whole, source, target) ?? []);
    });
    return this.partWith(measured, [...new Set(found)], 'full');
  }

  private networkNamed(name: string): MeasuredNetwork {
    const { networks } = this.gathered;
    const ids = networks.map(({ id }) => id);
    return networks[ids.indexOf(oneOf('The network', name, ids))];
  }

  private async partWith(
    measured: MeasuredNetwork,
    chosen: number[],
    detail: 'outline' | 'full',
    isolate?: number,
  ): Promise<Part> {
    const shown = measured.whole.selectEdges(Int32Array.from(chosen), (node) => node === isolate);
    const page = { ...this.gathered.page, isOutline: detail === 'outline' };
    const { nodes, edges } = await partOf(page, measured, shown, this.options);
    return { version: this.version, nodes, edges: edges.map(({ tweetIds, ...edge }) => ({ ...edge, samples: [] })) };
  }
}
