import { element, watchWidth } from '../element';
import type { Viewer } from '../network/viewer';
import { counted } from '../numbers';
import { intervalName } from '../../src/model/time/clock';
import { binEdges, histogram } from './histogram';
import { playButton } from './play';

const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** The histogram of the tweets, over which a drag or two handles choose the time that the network shows. */
export function brushPanel(viewer: Viewer): HTMLElement {
  const { page, choices } = viewer;
  const { clock } = page;
  let time = page.data.time!;
  let count = time.tweets.length;
  const range = (): readonly [number, number] => choices.value.bins ?? [0, count];
  const choose = (from: number, until: number): void => {
    if (from === range()[0] && until === range()[1]) return;
    choices.update({ bins: from === 0 && until === count ? undefined : [from, until] });
  };
  const moveEnd = (end: number, to: number): void => {
    const [from, until] = range();
    if (end === 0) choose(clamp(to, 0, until - 1), until);
    else choose(from, clamp(to, from + 1, count));
  };

  const handles = ['Start of the period', 'End of the period'].map((name, end) => {
    const handle = element('div', {
      class: 'handle',
      role: 'slider',
      tabindex: '0',
      'aria-label': name,
      'aria-valuemin': '0',
    });
    handle.addEventListener('keydown', (event) => {
      if (!Object.hasOwn(KEY_STEPS, event.key)) return;
      event.preventDefault();
      moveEnd(end, range()[end] + KEY_STEPS[event.key]);
    });
    return handle;
  });
  const plot = element('div', { class: 'plot' });
  const track = element('div', { class: 'track' }, plot, ...handles);
  const summary = element('strong');
  const period = element('span');
  let edges = [] as number[];
  let bars = [] as SVGElement[];

  const showRange = (): void => {
    // The axis has been replaced, and `redraw` is about to follow.
    if (time !== page.data.time) return;
    const [from, until] = range();
    handles.forEach((handle, end) => {
      handle.style.left = `${edges[range()[end]] ?? 0}px`;
      handle.setAttribute('aria-valuemax', String(count));
      handle.setAttribute('aria-valuenow', String(range()[end]));
      handle.setAttribute('aria-valuetext', clock.moment(time.starts[range()[end]], time.length));
    });
    bars.forEach((bar, bin) => bar.classList.toggle('outside', bin < from || bin >= until));
    const tweets = time.tweets.slice(from, until).reduce((a, b) => a + b);
    summary.textContent = choices.value.bins
      ? counted(tweets, 'tweet')
      : `Tweets per ${intervalName(time.length)}, ${clock.zone}.`;
    period.textContent = choices.value.bins
      ? `${clock.period(time.starts[from], time.starts[until], time.length)} ${clock.zone}`
      : 'Drag across to choose a period, or press play.';
  };
  choices.watchFields(['bins'], showRange);
  const redraw = (): void => {
    time = page.data.time!;
    count = time.tweets.length;
    edges = binEdges(time, track.clientWidth);
    const drawn = histogram(time, edges, page.data.marks, page.data.charts.gaps, clock);
    bars = drawn.bars;
    plot.replaceChildren(drawn.svg);
    showRange();
  };
  // A tab that is hidden has no width, and is brought up to date just before it is shown.
  const redrawWhenShown = (): unknown => (track.isConnected ? redraw() : requestAnimationFrame(redraw));
  watchWidth(track, redraw);
  viewer.replaced.onChange(redrawWhenShown);

  let drag: { end: number; anchor: number; hasMoved?: boolean } | undefined;
  const binUnder = ({ clientX }: PointerEvent): number =>
    clamp(
      edges.findLastIndex((edge) => edge <= clientX - track.getBoundingClientRect().left),
      0,
      count - 1,
    );
  track.addEventListener('pointerdown', (event) => {
    drag = { end: handles.indexOf(event.target as HTMLDivElement), anchor: binUnder(event) };
    track.setPointerCapture(event.pointerId);
  });
  track.addEventListener('pointermove', (event) => {
    const bin = binUnder(event);
    if (!drag || (bin === drag.anchor && !drag.hasMoved)) return;
    drag.hasMoved = true;
    if (drag.end >= 0) moveEnd(drag.end, bin + drag.end);
    else choose(Math.min(bin, drag.anchor), Math.max(bin, drag.anchor) + 1);
  });
  track.addEventListener('pointerup', () => {
    if (drag && drag.end < 0 && !drag.hasMoved) choose(0, count);
  });
  track.addEventListener('lostpointercapture', () => {
    drag = undefined;
  });

  const title = element('p', {}, summary, ' ', period);
  return element('section', { class: 'brush', 'aria-label': 'Time' }, playButton(viewer), title, track);
}
