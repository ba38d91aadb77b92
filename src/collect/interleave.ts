import { whenAborted } from './waiting';

export async function* oneAfterAnother<Item>(generators: AsyncGenerator<Item>[]): AsyncGenerator<Item> {
  for (const generator of generators) yield* generator;
}

/** One item from each in turn, until all have ended. It is how several searches share `--max` and a rate limit. */
export async function* inTurns<Item>(generators: AsyncGenerator<Item>[]): AsyncGenerator<Item> {
  const unfinished = new Set(generators);
  while (unfinished.size > 0) {
    for (const generator of unfinished) {
      const next = await generator.next();
      if (next.done) unfinished.delete(generator);
      else yield next.value;
    }
  }
}

/**
 * The items of several generators as they come, so that one that waits does not hold up the others.
 * Each is started with a signal that also fires when another fails, or when no more items are taken.
 */
export async function* asTheyCome<Item>(
  starters: ((signal: AbortSignal) => AsyncGenerator<Item>)[],
  signal: AbortSignal,
): AsyncGenerator<Item> {
  const stop = new AbortController();
  const callOff = whenAborted(signal, () => stop.abort());
  const arrived: { generator: AsyncGenerator<Item>; next: Promise<IteratorResult<Item>> }[] = [];
  let wake = (): void => undefined;

  // Promise.race would keep every item in memory for as long as one generator waits.
  function advance(generator: AsyncGenerator<Item>): void {
    const next = generator.next();
    const report = (): void => {
      arrived.push({ generator, next });
      wake();
    };
    next.then(report, report);
  }

  try {
    for (const start of starters) advance(start(stop.signal));
    for (let running = starters.length; running > 0;) {
      const first = arrived.shift();
      if (!first) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
        continue;
      }
      const next = await first.next;
      if (next.done) {
        running--;
      } else {
        yield next.value;
        advance(first.generator);
      }
    }
  } finally {
    callOff();
    stop.abort();
  }
}
