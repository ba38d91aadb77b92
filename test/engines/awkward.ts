// Invented tweets that engines are apt to disagree on: ties, the order of Unicode, renames and missing fields.
import { scratchFile } from '../support/scratch';

const KICK_OFF = Date.UTC(2020, 1, 29, 15);
const minute = (n) => new Date(KICK_OFF + n * 60_000).toISOString();

const ann = { id_str: '1', screen_name: 'Ann', name: 'Ann "A" O\'Neil', followers_count: 5, location: 'Leeds' };
const annRenamed = { ...ann, screen_name: 'ann_b', followers_count: 2 ** 40, verified: true };
const newAnn = { id_str: '2', screen_name: 'ANN' };
const bob = { id_str: '3', screen_name: 'bob' };
const reds = { id_str: '4', screen_name: 'RedsFC' };
const handleOnly = (screen_name) => ({ screen_name });
const at = (lat, lon) => ({ coordinates: { coordinates: [lon, lat] } });
const box = (west, south, east, north) => ({
  coordinates: [[[west, south], [east, south], [east, north], [west, north]]], // prettier-ignore
});
const tags = (...names) => ({ entities: { hashtags: names.map((text) => ({ text })), user_mentions: [] } });

let lastId = 100;
const tweet = (time, user, text, more = {}) => ({
  id_str: String(++lastId),
  created_at: time === undefined ? undefined : minute(time),
  user,
  text,
  lang: 'en',
  ...more,
});

const original = tweet(-5, reds, 'Team news #Reds for @bob');
const repeated = tweet(10, bob, 'Great goal…', { favorite_count: 9 });
const USERS = ['Zed', 'zoe', '_under', 'Émile', 'İlk', 'ｆｕｌｌ', '𝐛old', '10', '9', '3'].map(handleOnly);

export const AWKWARD_TWEETS = [
  tweet(-1440, ann, 'Morning @bob #derby http://t.co/Ab1 https://WWW.News.example.com/a?utm_source=x#top', {
    ...at(53.8, -1.55),
    favorite_count: 0,
  }),
  tweet(-0.001, bob, 'Just too early #reds @Ann https://news.example.com/a example.org/b'),
  tweet(0, bob, '@Ann kick-off! #reds #derby', { ...at(53.81, -1.56), retweet_count: 3 }),
  tweet(1, handleOnly('BOB'), 'I love this music #blues #derby @RedsFC', at(53.79, -1.5)),
  tweet(2, annRenamed, 'RT @RedsFC: Team news #Reds for @bob', { retweeted_status: original }),
  tweet(3, newAnn, 'The RED ARMY is awful\ntoday @ann_b @ann', { lang: 'EN', view_count: 2 ** 40 }),
  tweet(4, handleOnly('ann'), 'red armyworm is no marker @bob', { lang: undefined }),
  tweet(5, reds, 'ÉTOILE ahead, "quoted" \\" back\\slash\r\n=1+1 \u0000 \u2028 $p1 `x` \' #derby', { lang: 'fr' }),
  tweet(6, bob, 'talking to @bob about @nobody', { in_reply_to_status_id_str: '7', in_reply_to_user_id_str: '77' }),
  tweet(7, { id_str: '88' }, 'no handle at all @bob #blues', { quoted_status: tweet(-9, ann, 'quoted #old') }),
  repeated,
  { ...repeated, text: 'Great goal by @RedsFC #reds', favorite_count: 2, retweet_count: 4 },
  { ...original, favorite_count: 1 },
  tweet(100, ann, 'Nearly over, terrible #blues @RedsFC', at(-33.9, 151.2)),
  tweet(105, bob, 'The last instant #reds #blues', {
    ...at(-17, 179.9),
    in_reply_to_status_id_str: repeated.id_str,
    in_reply_to_screen_name: 'bob',
  }),
  tweet(105.001, bob, 'Just too late #reds', at(-17, -179.9)),
  tweet(1500, handleOnly('zoe'), 'Next day #greens #reds @Zed', {
    place: { country_code: 'GB', bounding_box: box(-1.6, 53.75, -1.5, 53.85) },
  }),
  tweet(undefined, bob, 'No time #reds @ann_b'),
  tweet(8, undefined, 'No author', tags('reds', 'derby')),
  tweet(9, bob, ''),
  tweet(-30_000, handleOnly('Zed'), 'half a pair \ud83d @zoe'),
  tweet(11, bob, 'Tags that tie', tags('😀', '\ue000', '\ufffd', 'z', 'É', 'ｚｚ', '𝐚', '𐐀', 'ß', "o'b", '10', '9')),
  ...USERS.map((user, i) =>
    tweet(20, user, 'All at once', {
      entities: { hashtags: [{ text: 'tie' }], user_mentions: [USERS[(i + 1) % USERS.length], bob] },
    }),
  ),
  ...Array.from({ length: 40 }, (_unset, i) => tweet(50 + i / 60, USERS[i % 3], `GOAL what a strike ${i % 2} #reds`)),
];

export const AWKWARD_GAMES = {
  teams: [
    { name: 'Reds', hashtags: ['Reds'], handles: ['redsfc'], keywords: ['red army'] },
    { name: 'Blues', hashtags: ['blues'], handles: ['neverseen'], keywords: ['étoile', 'a.b (c)'] },
    { name: 'Greens', hashtags: ['greens'], handles: ['Ann'], keywords: [] },
  ],
  games: [
    { id: 'derby', home: 'Reds', away: 'Blues', hashtags: ['derby'], start: minute(0), end: minute(105), goals: [{ at: minute(50), team: 'Reds' }] },
    { id: 'overlap', home: 'Greens', away: "O'Unlisted", start: minute(2), end: minute(110) },
    { id: 'next', home: 'Greens', away: 'Reds', start: minute(1440), end: minute(1550) },
    { id: 'unwatched', home: 'Blues', away: 'Greens', start: minute(9000), end: minute(9100) },
    { id: 'also-unwatched', home: 'Blues', away: 'Reds', start: minute(19_000), end: minute(19_100) },
  ],
}; // prettier-ignore

export const jsonLines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');

export const awkwardFiles = () => [
  scratchFile('awkward.jsonl', jsonLines(AWKWARD_TWEETS)),
  scratchFile('games.json', JSON.stringify(AWKWARD_GAMES)),
];

/** Attributes of two further tweets, and of two accounts. */
export const attributeFiles = () => [
  scratchFile(
    'labelled.csv',
    `id,created_at,screen_name,text,stance\n901,${minute(7)},zoe,Yes @bob #reds,for\n902,${minute(8)},bob,No @zoe #blues,o'no\n`,
  ),
  scratchFile('accounts.csv', 'handle,seats\nbob,12\nzoe,3\n'),
];

/** What the files hold, for options and scopes to name. */
export const AWKWARD_NAMES = {
  users: ['BOB', 'ann', '1'],
  hashtags: ['#Reds', 'blues', '😀'],
  teams: ['Reds', 'Greens'],
  games: ['derby', 'overlap'],
  since: '2020-02-29T15:00:00Z',
  until: '2020-02-29T16:45:00Z',
  near: '53.8,-1.55',
  bbox: '150,-40,-179,0',
  text: 'JUST "too early"',
  domain: ['news.example.com', 't.co'],
  lat: 0,
  topic: 'music',
  where: ['seats>=4', 'stance!=for'],
};
