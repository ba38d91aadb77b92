import { simulatedMatch, spikesOf, START } from './simulated';

const goal = (at, score, player) => ({ at, kind: 'goal', score, player });
const told = (tweets) =>
  spikesOf(tweets).flatMap(({ at, kind, score, scorer }) =>
    kind ? [Math.round(at / 60), kind, score, scorer].filter((part) => part !== null).join(' ') : [],
  );
const toldOf = (match) => told(simulatedMatch(match));

describe('a whole simulated match', () => {
  const events = [
    { at: 600, kind: 'kick-off' },
    goal(1200, '0-1', 'van Orlen'),
    goal(1380, '1-1', 'Maréz'),
    { at: 2400, kind: 'red card', player: 'Tolliver' },
    { at: 3420, kind: 'half-time' },
    { at: 5100, kind: 'penalty' },
    goal(5220, '2-1', 'Maréz'),
    { at: 7200, kind: 'full-time' },
  ];

  test.each([
    ['en', 20],
    ['es', 40],
    ['en', 120],
  ])('is told in %s at %i tweets a minute', (language, perMinute) => {
    const spikes = spikesOf(simulatedMatch({ events, language, perMinute, minutes: 126 })).filter(({ kind }) => kind);
    expect(spikes.map(({ kind, score, scorer }) => [kind, score, scorer].filter(Boolean).join(' '))).toEqual([
      'kick-off',
      'goal 0-1 van Orlen',
      'goal 1-1 Maréz',
      'red card',
      'half-time 1-1',
      'penalty',
      'goal 2-1 Maréz',
      'full-time 2-1',
    ]);
    for (const [i, { at }] of spikes.entries()) expect(Math.abs(at - events[i].at)).toBeLessThanOrEqual(60);
  });

  test('has no goal if it had none', () => {
    const goalless = events.filter(({ kind }) => kind?.endsWith('-time'));
    expect(toldOf({ events: goalless, minutes: 126 })).toEqual(['57 half-time 0-0', '120 full-time 0-0']);
  });
});

describe('goals are named', () => {
  const events = [goal(900, '1-0', 'Brandt'), goal(2100, '1-1', 'Okoro')];
  const both = ['15 goal 1-0 Brandt', '35 goal 1-1 Okoro'];

  test('in an unknown language, from scores and names', () => {
    expect(toldOf({ events, language: 'xx' })).toEqual(both);
  });

  test('when a rate limit holds the rate level', () => {
    expect(toldOf({ events, perMinute: 300, mostPerSecond: 2, minutes: 45 })).toEqual(both);
  });

  test('when the times are given only to the minute', () => {
    const tweets = simulatedMatch({ events }).map((tweet) => ({
      ...tweet,
      second: tweet.second - (tweet.second % 60),
    }));
    expect(told(tweets)).toEqual(both);
  });

  test('when the collection starts at 2-1', () => {
    expect(toldOf({ score: '2-1', events: [goal(900, '2-2', 'Okoro')] })).toEqual(['15 goal 2-2 Okoro']);
  });

  test('when three come within four minutes', () => {
    const quick = [goal(900, '1-0', 'Brandt'), goal(1020, '2-0', 'Brandt'), goal(1140, '3-0', 'Okoro')];
    expect(toldOf({ events: quick })).toEqual(['15 goal 1-0 Brandt', '17 goal 2-0 Brandt', '19 goal 3-0 Okoro']);
  });

  test('each at its own time, when the shouts for one are slow to rise and the next follows at once', () => {
    const quiet = { ...goal(900, '1-0'), texts: 'H S A|That is S|Oh yes, S', height: 2 };
    const shouts = { at: 930, texts: 'GOAL|What a goal|A goal for H', height: 4 };
    const spikes = spikesOf(simulatedMatch({ events: [quiet, shouts, goal(1000, '2-0', 'Okoro')], perMinute: 100 }));
    const second = spikes.find(({ score }) => score === '2-0');
    expect(Math.abs(second.at - 1000)).toBeLessThanOrEqual(15);
  });

  test('without the "de" of "gol de" in the scorer', () => {
    const texts = 'Gol de P, H S A|Qué golazo de P|Otro gol de P, S|Vamos vamos';
    expect(toldOf({ events: [{ ...events[0], texts }], language: 'es' })).toEqual([both[0]]);
  });

  test('when the final whistle follows at once', () => {
    const late = [goal(900, '1-0', 'Brandt'), { at: 945, kind: 'full-time' }];
    expect(toldOf({ events: late })).toEqual(['15 goal 1-0 Brandt', '16 full-time 1-0']);
  });

  test('for each of two matches that are on at once', () => {
    const other = { home: 'Aldmoor City', away: 'Kesk United', perMinute: 15, seed: 2 };
    const otherEvents = [goal(1020, '1-0', 'Silvan'), goal(2700, '2-0', 'Petrak')];
    expect(told([...simulatedMatch({ events }), ...simulatedMatch({ ...other, events: otherEvents })])).toEqual([
      both[0],
      '17 goal 1-0 Silvan',
      both[1],
      '45 goal 2-0 Petrak',
    ]);
  });

  test('once, when the teams have two names each', () => {
    const spanish = { home: 'Velmania', away: 'Puerto Daro', language: 'es', perMinute: 20, seed: 2, events };
    expect(told([...simulatedMatch({ events }), ...simulatedMatch(spanish)])).toEqual(both);
  });
});

describe('it is no goal', () => {
  const goalsOf = (events, more = {}) => toldOf({ events, ...more }).filter((line) => line.includes('goal'));

  test('when the score is from another match', () => {
    const texts =
      'GOAL! Aldmoor 1-0 Kesk|Aldmoor 1-0 Kesk, good for H|Goal for Silvan: Aldmoor 1-0 Kesk|Ha, they scored';
    expect(goalsOf([{ at: 900, texts }])).toEqual([]);
  });

  test.each([
    'My prediction is H 1-0 A|I predict 1-0, goal by Brandt|Prediction: 1-0|A goal will come',
    'H 1-0 A|H 2-1 A|2-0 and a goal by Brandt|H 1-1 A|Surely 3-1|A goal will come',
  ])('when people predict: %s', (texts) => {
    expect(goalsOf([{ at: 900, texts }])).toEqual([]);
  });

  test('when a goal is shown again', () => {
    const texts = 'That goal again: H 1-0 A|What a goal it was, 1-0|Watch the goal by Brandt';
    const events = [goal(600, '1-0', 'Brandt'), { at: 1800, texts }, goal(2400, '2-0', 'Okoro'), { at: 3300, texts }];
    expect(goalsOf(events)).toEqual(['10 goal 1-0 Brandt', '40 goal 2-0 Okoro']);
  });

  test('when it is disallowed, and the goal that follows is one', () => {
    const disallowed = {
      at: 990,
      score: '0-0',
      texts: 'Disallowed, still S|No goal|Ruled out for offside|Back to H S A',
    };
    expect(goalsOf([goal(900, '1-0', 'Brandt'), disallowed, goal(2400, '1-0', 'Okoro')])).toEqual([
      '40 goal 1-0 Okoro',
    ]);
  });

  test('when it is a kick in a shoot-out', () => {
    const shootOut = { at: 900, texts: 'It goes to penalties|A shoot-out, oh no' };
    expect(goalsOf([shootOut, goal(1080, '1-0', 'Brandt')])).toEqual([]);
  });

  test('in ice hockey', () => {
    const talk = Array.from({ length: 6 }, (_, i) => ({
      at: i * 600,
      height: 1,
      texts: 'Get the puck out|Best of the NHL',
    }));
    expect(goalsOf([...talk, goal(900, '1-0', 'Brandt')])).toEqual([]);
  });
});

test('a headline that many news feeds copy is no red card', () => {
  const texts = 'Should Tolliver have been sent off? https://example.org/news';
  expect(toldOf({ events: [{ at: 900, texts, isCopied: true }] })).toEqual(['15 spam']);
});

test('a spike just after a gap in the collection has terms', () => {
  const tweets = simulatedMatch({ events: [{ at: 1200, texts: 'What a save by Okoro|Okoro is a wall|Thanks Okoro' }] });
  const withGap = tweets.filter(({ second }) => second < START + 600 || second >= START + 1200);
  expect(spikesOf(withGap).find(({ at }) => Math.abs(at - 1200) < 60).terms).toContain('Okoro');
});

describe('away from football', () => {
  const news = (events, opening = '') =>
    spikesOf(
      simulatedMatch({ events: [], minutes: 40 })
        .map((tweet, i) => ({ ...tweet, text: `Waiting for the court, number ${i}` }))
        .concat(
          simulatedMatch({ events, minutes: 40, seed: 2 })
            .filter(({ text }) => text.startsWith('*'))
            .map((tweet) => ({ ...tweet, text: opening + tweet.text.slice(1) })),
        ),
    );

  test('a spike has terms and an example, and no kind', () => {
    const texts =
      '*The court rules 5-4 when Judge Ana de Lorn votes|*If the death penalty is gone, thank Ana de Lorn|*It is 5-4, the death penalty ends at 12|*That is the final word';
    const [spike, ...others] = news([{ at: 900, texts }]);
    expect(others).toEqual([]);
    expect(spike).toMatchObject({ kind: null, score: null, scorer: null });
    expect(spike.terms.slice(0, 2).sort()).toEqual(['Ana de Lorn', 'death penalty']);
    expect(spike.terms.join(' ')).not.toMatch(/\d|\b(the|if|when|is)\b/i);
    expect(spike.example).toMatch(/death penalty is gone, thank Ana de Lorn/);
  });

  test('the terms have no stop words of Spanish', () => {
    const texts =
      '*Pero ahora hay un incendio en Valdemora|*Cuando veo el humo desde mi casa|*También están los bomberos porque hay humo';
    const terms = news([{ at: 900, texts }])[0].terms.join(' ');
    expect(terms).toMatch(/humo/);
    expect(terms).not.toMatch(/\b(pero|ahora|hay|cuando|desde|porque|también|están|los|el)\b/i);
  });

  test('a wave of retweets is no spam', () => {
    const wave = news([{ at: 900, texts: '*The court has ruled today', isCopied: true }], 'RT @court: ');
    expect(wave.map(({ kind }) => kind)).toEqual([null]);
  });

  test('a few people who each say much are no spam', () => {
    const words = 'bag seat gate crew refund delay hotel meal voucher queue phone pilot'.split(' ');
    const texts = words.flatMap((a) => words.flatMap((b) => words.map((c) => `*My ${a} and ${b} and ${c}`))).join('|');
    expect(news([{ at: 900, texts, accounts: 3 }]).map(({ kind }) => kind)).toEqual([null]);
    const linked = texts.replaceAll('*My', '*https://example.org/offer My');
    expect(news([{ at: 900, texts: linked, accounts: 3 }]).map(({ kind }) => kind)).toEqual(['spam']);
  });

  test.each([
    ['one text', { texts: '*Win a free phone today', isCopied: true }],
    ['a few accounts', { texts: '*Cheap shoes|*Best loans in town|*Follow me|*Hot deals on watches', accounts: 3 }],
  ])('a spike from %s is spam', (_name, event) => {
    expect(news([{ at: 900, ...event }]).map(({ kind }) => kind)).toEqual(['spam']);
  });
});
