import type { LookUpName, Overview, PageScope, Part, ReplyOf, RequestOf } from '../../src/output/page/explore/look-ups';
import type { PageData, PageNetwork } from '../../src/output/page/page-data';
import { Observable } from '../observable';
import { withPart } from './add-part';
import { lookUp } from './server';

/** The edges that the reader has brought into one network, by the keys of their ends. */
interface BroughtIn {
  sources: string[];
  targets: string[];
}

const grown = (data: PageData, id: string, part: Part): PageData => ({
  ...data,
  networks: data.networks.map((network) => (network.id === id ? withPart(network, part) : network)),
});

/** The page's source of data under `tweetgraph serve`: an overview of a scope, and what has been brought into it. */
export class Explorer {
  readonly overview: Observable<Overview>;
  /** What is being waited for, if anything. */
  readonly activity = new Observable('');
  /** Why the last step failed, if it did. */
  readonly failure = new Observable('');
  private readonly broughtIn = new Map<string, BroughtIn>();
  /** The nodes that have no more neighbours to bring in, each after the id of its network. */
  private readonly exhausted = new Set<string>();
  private loading?: AbortController;

  constructor(
    overview: Overview,
    /** It is replaced, never changed, so a new object means a new scope. */
    public scope: PageScope,
    readonly isLive: boolean,
  ) {
    this.overview = new Observable(overview);
  }

  get isLoading(): boolean {
    return this.loading !== undefined;
  }

  ask<Name extends LookUpName>(name: Name, request: RequestOf<Name>): Promise<ReplyOf<Name>> {
    return lookUp(name, request, this.scope);
  }

  /** Does a step for the reader, and shows that it is under way or why it failed. */
  async attempt(activity: string, step: () => Promise<void>): Promise<void> {
    this.failure.set('');
    this.activity.set(activity);
    try {
      await step();
    } catch (error) {
      this.report(error as Error);
    } finally {
      if (this.activity.value === activity) this.activity.set('');
    }
  }

  /** Loads the overview of a scope, in place of any that is still loading. What was brought in stays, where it can. */
  async load(scope = this.scope): Promise<void> {
    this.cancel();
    const loading = new AbortController();
    this.loading = loading;
    try {
      const overview = await lookUp('overview', {}, scope, loading.signal);
      let { data } = overview;
      for (const [network, edges] of this.broughtIn) {
        if (!data.networks.some(({ id }) => id === network)) continue;
        data = grown(data, network, await lookUp('edges', { network, ...edges }, scope, loading.signal));
      }
      this.scope = scope;
      this.exhausted.clear();
      this.overview.set({ ...overview, data });
    } finally {
      if (this.loading === loading) this.loading = undefined;
    }
  }

  cancel(): void {
    this.loading?.abort();
  }

  networkNamed(id: string): PageNetwork {
    return this.overview.value.data.networks.find((network) => network.id === id)!;
  }

  /** Whether the whole network has edges that the page lacks. */
  isCut(id: string): boolean {
    const { edges, whole } = this.networkNamed(id);
    return edges.length < whole.edges;
  }

  hasMoreAround(id: string, key: string): boolean {
    return this.isCut(id) && !this.exhausted.has(`${id} ${key}`);
  }

  /** Brings in a node with its strongest neighbours: the `first` of all, or `more` than it is joined to. */
  async expand(
    id: string,
    { key, label, kind }: Pick<RequestOf<'expand'>, 'key' | 'label' | 'kind'>,
    which: 'first' | 'more',
  ): Promise<void> {
    const { nodes, edges } = this.networkNamed(id);
    const drawn = nodes.map((node) => node.key!);
    const node = drawn.indexOf(key);
    const own = which === 'first' ? [] : edges.filter(({ source, target }) => source === node || target === node);
    const joined = own.map(({ source, target }) => drawn[source === node ? target : source]);
    const part = await this.askInScope('expand', { network: id, key, label, kind, drawn, joined });
    if (part.remaining === 0) this.exhausted.add(`${id} ${key}`);
    await this.add(id, part);
  }

  /** Brings in a shortest path of the whole network. */
  async findPath(id: string, from: string, to: string): Promise<ReplyOf<'path'>> {
    const path = await this.askInScope('path', { network: id, from, to });
    await this.add(id, path);
    return path;
  }

  /** Like `ask`, but an answer about a scope that the reader has left is dropped. */
  private async askInScope<Name extends LookUpName>(name: Name, request: RequestOf<Name>): Promise<ReplyOf<Name>> {
    const { scope } = this;
    const reply = await this.ask(name, request);
    if (scope !== this.scope) throw new DOMException('The scope has changed.', 'AbortError');
    return reply;
  }

  /** Shows a part at once, and then fetches what only its tweets can tell. */
  private async add(id: string, part: Part): Promise<void> {
    const sources = part.edges.map(({ source }) => part.nodes[source].key!);
    const targets = part.edges.map(({ target }) => part.nodes[target].key!);
    const before = this.broughtIn.get(id) ?? { sources: [], targets: [] };
    this.broughtIn.set(id, { sources: [...before.sources, ...sources], targets: [...before.targets, ...targets] });
    // A part of a later state of the store has other figures and another time axis.
    if (part.version !== this.overview.value.version) await this.load();
    this.show(id, part);
    if (sources.length === 0) return;
    this.askInScope('edges', { network: id, sources, targets }).then(
      (details) => this.show(id, details),
      (error: Error) => this.report(error),
    );
  }

  private show(id: string, part: Part): void {
    const overview = this.overview.value;
    if (part.version === overview.version) this.overview.set({ ...overview, data: grown(overview.data, id, part) });
  }

  private report({ name, message }: Error): void {
    if (name !== 'AbortError') this.failure.set(message);
  }
}
