/** A value that panels and controllers share, so that none of them has to know another. */
export class Observable<T> {
  private readonly listeners = new Set<(value: T) => void>();

  constructor(private current: T) {}

  get value(): T {
    return this.current;
  }

  set(value: T): void {
    if (value === this.current) return;
    this.current = value;
    for (const listener of this.listeners) listener(value);
  }

  /** Gives a function that stops the listener. */
  onChange(listener: (value: T) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Calls the listener now, and after every change. */
  watch(listener: (value: T) => void): void {
    this.onChange(listener);
    listener(this.current);
  }
}

/** An observable record, whose listeners can name the fields that they care about. */
export class Store<State extends object> extends Observable<State> {
  update(change: Partial<State>): void {
    this.set({ ...this.value, ...change });
  }

  onChangeOf(fields: readonly (keyof State)[], listener: (state: State) => void): void {
    let seen = this.value;
    this.onChange(() => {
      const hasChanged = fields.some((field) => this.value[field] !== seen[field]);
      seen = this.value;
      if (hasChanged) listener(seen);
    });
  }

  watchFields(fields: readonly (keyof State)[], listener: (state: State) => void): void {
    this.onChangeOf(fields, listener);
    listener(this.value);
  }
}
