/** Gathers a network's nodes and edges one at a time, by their keys. */
export class NetworkBuilder {
  readonly keys: string[] = [];
  readonly labels: string[] = [];
  readonly sources: number[] = [];
  readonly targets: number[] = [];
  readonly weights: number[] = [];
  readonly #numbers = new Map<string, number>();

  /** The node's number. It is added if it is new. */
  node(key: string, label = key): number {
    const known = this.#numbers.get(key);
    if (known !== undefined) return known;
    this.#numbers.set(key, this.keys.length);
    this.keys.push(key);
    this.labels.push(label);
    return this.keys.length - 1;
  }

  edge(source: number, target: number, weight: number): void {
    this.sources.push(source);
    this.targets.push(target);
    this.weights.push(weight);
  }
}
