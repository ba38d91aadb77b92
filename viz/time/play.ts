import { button, icon } from '../element';
import type { Viewer } from '../network/viewer';

const PLAY = { steps: 120, lengthMs: 12_000, longestStepMs: 500 };
const OUTLINES = { Play: 'M7 4.5v11l9-5.5z', Pause: 'M7 5v10M13 5v10' };

/** Moves the end of the brush on, from where it is or else from its start, so that the network forms. */
export function playButton({ page, choices }: Viewer): HTMLElement {
  const binCount = (): number => page.data.time!.tweets.length;
  const strideOf = (count: number): number => Math.ceil(count / PLAY.steps);
  let timer: number | undefined;
  let played: typeof choices.value.bins;

  const offer = (action: keyof typeof OUTLINES): void => {
    built.title = action;
    built.setAttribute('aria-label', action);

    built.replaceChildren(icon(OUTLINES[action]));
  };
  const stop = (): void => {
    clearTimeout(timer);
    timer = undefined;
    offer('Play');
  };
  const advance = (from: number, until: number): void => {
    const count = binCount();
    const stride = strideOf(count);
    const pause = Math.min(PLAY.longestStepMs, (PLAY.lengthMs * stride) / count);
    played = from === 0 && until >= count ? undefined : [from, Math.min(count, until)];
    choices.update({ bins: played });
    if (until >= count || !built.isConnected) stop();
    else timer = setTimeout(advance, pause, from, until + stride);
  };
  const built = button({ class: 'play' }, () => {
    if (timer !== undefined) return stop();
    const count = binCount();
    const [from, until] = choices.value.bins ?? [0, count];
    offer('Pause');
    advance(from, until === count ? from + 1 : until + strideOf(count));
  });
  choices.onChangeOf(['bins'], ({ bins }) => bins === played || stop());
  offer('Play');
  return built;
}
