import type {
  Basis,
  LookUpName,
  Overview,
  PageScope,
  Part,
  ReplyOf,
  RequestOf,
} from '../../src/output/page/explore/look-ups';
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

const STORE_CHANGED = 'The store has changed since this page was measured. Tick “Follow the store” to update the page.';

/** Something that the reader is waiting for. */
export interface Step {
  activity: string;
}

/**
 * The page's source of data under `tweetgraph serve`: an overview, and what has been brought into it.
 *
 * Everything on the page is of the overview's scope and state of the store, its `basis`. Each look-up names both, and
 * they change only with the overview, in `load`. An answer from another state is refused while the page is paused.
 * While it follows the store, such an answer is shown, and `isMixed` holds until the next overview.
 */
export class Explorer {
  readonly overview: Observable<Overview>;
  readonly isFollowing = new Observable(true);
  readonly isMixed = new Observable(false);
  /** The scope that the reader has asked for, until it is shown, fails or is cancelled. */
  readonly measuring = new Observable<PageScope | undefined>(undefined);
  /** What the form is to hold: the scope that was last asked for or, after Cancel, the one that is shown. */
  readonly requested: Observable<PageScope>;
  readonly steps = new Observable<readonly Step[]>([]);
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
    this.requested = new Observable(scope);
    this.isFollowing.onChange((isFollowing) => {
      if (isFollowing) this.failure.set('');
      else if (!this.measuring.value) this.loading?.abort();
    });
  }

  get basis(): Basis {
    return { scope: this.scope, version: this.overview.value.version };
  }

  get isLoading(): boolean {
    return this.loading !== undefined;
  }

  /** An answer about a scope that the reader has since left is dropped. */
  async ask<Name extends LookUpName>(name: Name, request: RequestOf<Name>): Promise<ReplyOf<Name>> {
    const { basis } = this;
    const { reply, version } = await lookUp(name, request, basis);
    if (basis.scope !== this.scope) throw new DOMException('The scope has changed.', 'AbortError');
    if (version === basis.version || version === this.basis.version) return reply;
    if (!this.isFollowing.value) throw new Error(STORE_CHANGED);
    this.isMixed.set(true);
    return reply;
  }

  /** Does a step for the reader, and shows that it is under way or why it failed. */
  async attempt(activity: string, work: () => Promise<void>): Promise<void> {
    const step = { activity };
    this.failure.set('');
    this.steps.set([...this.steps.value, step]);
    try {
      await work();
    } catch (error) {
      this.report(error as Error);
    } finally {
      this.steps.set(this.steps.value.filter((other) => other !== step));
    }
  }

  /** Measures a scope, in place of any that is still being measured. A paused page keeps its state of the store. */
  async apply(wanted: PageScope): Promise<void> {
    const scope = { ...wanted };
    this.failure.set('');
    this.requested.set(scope);
    this.measuring.set(scope);
    try {
      await this.load({ scope, version: this.isFollowing.value ? undefined : this.basis.version });
    } catch (error) {
      this.report(error as Error);
    } finally {
      if (this.measuring.value === scope) this.measuring.set(undefined);
    }
  }

  /** Goes back to the scope that is shown. */
  cancel(): void {
    this.loading?.abort();
    this.failure.set('');
    this.requested.set({ ...this.scope });
  }

  /** Moves to the latest state of the store, unless an overview is on its way. */
  async update(): Promise<void> {
    if (!this.isLoading) await this.load({ scope: this.scope });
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
    const part = await this.ask('expand', { network: id, key, label, kind, drawn, joined });
    if (part.remaining === 0) this.exhausted.add(`${id} ${key}`);
    await this.add(id, part);
  }

  /** Brings in a shortest path of the whole network. */
  async findPath(id: string, from: string, to: string): Promise<ReplyOf<'path'>> {
    const path = await this.ask('path', { network: id, from, to });
    await this.add(id, path);
    return path;
  }

  /** Loads an overview, in place of any that is still loading. What was brought in stays, where it can. */
  private async load({ scope = {}, version }: Basis): Promise<void> {
    this.loading?.abort();
    const loading = new AbortController();
    this.loading = loading;
    try {
      const measured = await lookUp('overview', {}, { scope, version }, loading.signal);
      const overview = measured.reply;
      const basis = { scope, version: overview.version };
      let { data } = overview;
      let lastRead = measured.version;
      for (const [network, edges] of this.broughtIn) {
        if (!data.networks.some(({ id }) => id === network)) continue;
        const part = await lookUp('edges', { network, ...edges }, basis, loading.signal);
        data = grown(data, network, part.reply);
        lastRead = part.version;
      }
      this.scope = scope;
      this.exhausted.clear();
      this.isMixed.set(lastRead !== overview.version);
      this.overview.set({ ...overview, data });
    } finally {
      if (this.loading === loading) this.loading = undefined;
    }
  }

  /** Shows a part at once, and then fetches what only its tweets can tell. */
  private async add(id: string, part: Part): Promise<void> {
    const sources = part.edges.map(({ source }) => part.nodes[source].key!);
    const targets = part.edges.map(({ target }) => part.nodes[target].key!);
    const before = this.broughtIn.get(id) ?? { sources: [], targets: [] };
    this.broughtIn.set(id, { sources: [...before.sources, ...sources], targets: [...before.targets, ...targets] });
    // A part of a later state of the store has other figures and another time axis.
    if (part.version !== this.overview.value.version) await this.update();
    this.show(id, part);
    if (sources.length === 0) return;
    this.ask('edges', { network: id, sources, targets }).then(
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
