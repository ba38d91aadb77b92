import type { Network } from './network';

/** A value that panels and controllers share, so that none of them has to know another. */
export class Observable<T> {
  private readonly listeners: ((value: T) => void)[] = [];

  constructor(private current: T) {}

  get value(): T {
    return this.current;
  }

  set(value: T): void {
    if (value === this.current) return;
    this.current = value;
    for (const listener of this.listeners) listener(value);
  }

  onChange(listener: (value: T) => void): void {
    this.listeners.push(listener);
  }

  /** Calls the listener now, and after every change. */
  watch(listener: (value: T) => void): void {
    this.onChange(listener);
    listener(this.current);
  }
}

export type Theme = 'light' | 'dark';

/** What the reader has picked: an account with its neighbours, or a community. */
export interface Focus {
  account?: string;
  community?: number;
  lit: ReadonlySet<string>;
  /** It was picked in the picture, so the camera has no need to go to it. */
  isInView?: boolean;
}

export interface Viewer {
  network: Network;
  focus: Observable<Focus | undefined>;
  hovered: Observable<string | undefined>;
  theme: Observable<Theme>;
}

export const createViewer = (network: Network): Viewer => ({
  network,
  focus: new Observable<Focus | undefined>(undefined),
  hovered: new Observable<string | undefined>(undefined),
  theme: new Observable<Theme>('light'),
});

export function focusAccount({ network, focus }: Viewer, account: string, isInView = false): void {
  focus.set({ account, lit: new Set([account, ...network.neighbors(account)]), isInView });
}
