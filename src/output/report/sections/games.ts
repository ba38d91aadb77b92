import { grouped } from '../../../model/text/wording';
import { MINUTE } from '../../../model/time/units';
import type { Finding, Section } from '../document';
import type { Overview } from '../overview';
import type { ReportContext } from '../report-context';
import { tableOf } from '../table';
import { SPIKE_METHOD, volumeOf } from '../volume';
import { leaderOf } from '../wording';

export async function gamesSection(report: ReportContext, { games }: Overview): Promise<Section | undefined> {
  if (!games || games.rows.length === 0) return undefined;
  const [{ game, home, away, tweetsPerMinute }] = games.rows;
  const isOneGame = games.rows.length === 1;
  const blocks: Section['blocks'] = tableOf(report, games, {
    title: isOneGame ? 'The game' : 'The busiest games',
    subtitle: 'Rates are of the time that was collected.',
    columns: { home: 'Home', away: 'Away', tweetsPerMinute: 'Tweets a minute', tweets: 'Tweets', users: 'Accounts' },
    bars: isOneGame ? [] : ['tweetsPerMinute'],
  });
  const methods = [
    'A tweet was about a game if it fell within the game and carried a hashtag, handle or keyword of the game or of either team.',
  ];
  const findings: Finding[] = [];
  // The chart of the whole period is too coarse to show one game among several.
  if (!isOneGame) {
    const volume = await volumeOf(report, {
      name: 'game',
      of: ` in ${home} v ${away}`,
      every: MINUTE,
      spikes: true,
      game,
    });
    blocks.push(...volume.blocks);
    findings.push(...volume.findings.map((finding) => ({ ...finding, isMinor: true })));
    methods.push(SPIKE_METHOD);
  }

  if (tweetsPerMinute !== null && leaderOf(games.rows, (row) => row.tweetsPerMinute)) {
    const rate = tweetsPerMinute < 10 ? tweetsPerMinute.toPrecision(2) : grouped(Math.round(tweetsPerMinute));
    const sentence = `${home} v ${away} drew ${rate} tweets a minute${isOneGame ? '' : ', the most of any game'}.`;
    findings.unshift({ figure: rate, sentence });
  }
  return { id: 'games', title: 'Games', blocks, findings, methods };
}
