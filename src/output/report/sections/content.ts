import { SHORTENERS } from '../../../analysis/web-links/shorteners';
import { counted, grouped } from '../../../model/text/wording';
import type { HashtagRow } from '../../../questions/hashtags/top';
import type { UrlRow } from '../../../questions/urls/top';
import type { Finding, Section } from '../document';
import type { Overview } from '../overview';
import type { ReportContext } from '../report-context';
import { tableOf } from '../table';
import { leaderOf } from '../wording';

/** One account can post a thing many times, so the accounts stand beside the tweets. */
const tweetsAndAuthors = ({ tweets, users }: HashtagRow | UrlRow): string =>
  `${counted(tweets, 'tweet')}${users > 0 ? ` by ${counted(users, 'account')}` : ''}`;

function hashtagFindings(rows: readonly HashtagRow[]): Finding[] {
  const leader = leaderOf(rows, ({ tweets }) => tweets);
  if (!leader) return [];
  const sentence = `The most used hashtag is ${leader.hashtag}, in ${tweetsAndAuthors(leader)}.`;
  return [{ figure: grouped(leader.tweets), sentence }];
}

export async function hashtagsSection(report: ReportContext, { hashtags }: Overview): Promise<Section | undefined> {
  if (!hashtags || hashtags.rows.length === 0) return undefined;
  return {
    id: 'hashtags',
    title: 'Hashtags',
    blocks: tableOf(report, hashtags, {
      title: 'The most used hashtags',
      subtitle: 'One that the tweets were collected by will be near the top.',
      columns: { hashtag: 'Hashtag', tweets: 'Tweets', users: 'Accounts' },
      bars: ['tweets'],
      isRanking: true,
    }),
    findings: hashtagFindings(hashtags.rows),
    methods: ['Hashtags were normalised (NFKC, lower case) and counted once for each tweet.'],
  };
}

const isShortener = ({ domain = '' }: UrlRow): boolean => (SHORTENERS as readonly string[]).includes(domain);

/** Behind the short links there may be more to another site, so with any among the leaders the claim is narrower. */
function domainFindings(rows: readonly UrlRow[]): Finding[] {
  const sites = rows.filter((row) => !isShortener(row));
  const leader = leaderOf(sites, ({ tweets }) => tweets);
  if (!leader || leader !== rows[0]) return [];
  const sentence = `Among the links whose site is known, ${leader.domain} leads, in ${tweetsAndAuthors(leader)}.`;
  return [{ figure: grouped(leader.tweets), sentence, isMinor: true }];
}

export async function linksSection(report: ReportContext): Promise<Section | undefined> {
  if (!report.hasTweets) return undefined;
  const domains = await report.ask('urls top', { by: 'domain' });
  if (domains.rows.length === 0) return undefined;
  if (domains.rows.every(isShortener)) {
    report.omit('Web links', 'They are shortened, so their sites are not known.', 'urls top');
    return undefined;
  }
  const counts = { tweets: 'Tweets', users: 'Accounts' };
  const blocks = tableOf(report, domains, {
    title: 'The most linked sites',
    columns: { domain: 'Site', ...counts },
    bars: ['tweets'],
  });
  // An address can hold a name.
  if (!report.anonymizer) {
    const urls = await report.ask('urls top', { limit: 5 });
    blocks.push(
      ...tableOf(report, urls, {
        title: 'The most shared links',
        columns: { url: 'Link', ...counts },
        bars: ['tweets'],
      }),
    );
  }
  return {
    id: 'links',
    title: 'Web links',
    blocks,
    findings: domainFindings(domains.rows),
    methods: [
      'Web links were taken in their most expanded form in the data, without tracking parameters. None was fetched.',
    ],
  };
}
