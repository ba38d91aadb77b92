import { scoreIn } from '../../src/analysis/spikes/football/scores';
import { Tweet } from '../../src/analysis/spikes/text/sample';

const read = (text) => {
  const score = scoreIn(new Tweet(0, text));
  return score && [score.names?.home, `${score.home}-${score.away}`, score.names?.away].filter(Boolean).join(' ');
};

test.each([
  ['GOAL Velmsford City 0-1 AFC Darrow (King)', 'velmsford 0-1 darrow'],
  ['Gol! Velmsford 2 x 1 Darrow', 'velmsford 2-1 darrow'],
  ['Tor! #VEL 3:2 #DAR', 'vel 3-2 dar'],
  ['Velmsford [1]-0 Darrow', 'velmsford 1-0 darrow'],
  ['Velmsford 1️⃣–1️⃣ Darrow', 'velmsford 1-1 darrow'],
  ['Final: Velmsford 2 Port Darrow 0', 'velmsford 2-0 port'],
  ['ganamos 2 a 0', '2-0'],
  ['النتيجة ٢-١', '2-1'],
  ['now 1-0 (agg 3-2)', '1-0'],
])('%s states %s', (text, score) => expect(read(text)).toBe(score));

test.each([
  'They play 4-4-2',
  'Kick-off is at 3:00',
  'On 2021-3-6',
  'Open 1-5 pm',
  'Up 1-2%',
  'See https://example.org/1-0',
  'Aldmoor 1-0 Kesk, Velmsford 2-2 Darrow, Ley 0-3 Orm',
  'My prediction: 2-1',
])('%s states no score', (text) => expect(read(text)).toBeUndefined());
