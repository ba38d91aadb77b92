import { LabelPlacer } from '../../viz/label-placement';

const SCREEN = { width: 200, height: 100 };
const SPOT = { x: 100, y: 50, radius: 10 };

test('a label goes below its node', () => {
  expect(new LabelPlacer(SCREEN).place(SPOT, 40, 12)).toEqual({ left: 80, top: 61, width: 40, height: 12 });
});

test('it goes above at the foot of the screen, and to keep off what is blocked', () => {
  expect(new LabelPlacer(SCREEN).place({ ...SPOT, y: 85 }, 40, 12).top).toBe(62);
  const placer = new LabelPlacer(SCREEN);
  placer.block({ left: 90, top: 65, width: 20, height: 20 });
  expect(placer.place(SPOT, 40, 12).top).toBe(27);
});

test('it is left out when earlier labels leave no room', () => {
  const placer = new LabelPlacer(SCREEN);
  placer.place({ ...SPOT, radius: 30 }, 40, 12);
  expect(placer.place({ ...SPOT, radius: 2 }, 40, 12)).toBeUndefined();
});
