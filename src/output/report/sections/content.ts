import { SHORTENERS } from '../../../analysis/web-links/shorteners';
import { counted, grouped } from '../../../model/text/wording';
import type { HashtagRow } from '../../../questions/hashtags/top';
import type { UrlRow } from '../../../questions/urls/top';
import type { Finding, Section, Table } from '../document';
import { paragraph } from '../document';
import { LIMITS, tooMany } from '../limits';
import type { Overview } from '../overview';
import type { ReportContext } from '../report-context';
import { tableOf } from '../table';
import { allOf, isFew, leaderOf } from '../wording';

/** A site in fewer tweets than this share of a shortener's is an accident of typing. */
const LEAST_SHARE_OF_SHORTENED = 0.01;

/** One account can post a thing many times, so the accounts stand beside the tweets. */
const tweetsAndAuthors = ({ tweets, users }: HashtagRow | UrlRow): string =>
  `${counted(tweets, 'tweet')}${users > 0 ? ` by ${counted(users, 'account')}` : ''}`;

function hashtagFindings(rows: readonly HashtagRow[]): Finding[] {
  const leader = leaderOf(rows, ({ tweets }) => tweets);
  if (!leader) return [];
  const sentence = `The most used hashtag is ${leader.hashtag}, in ${tweetsAndAuthors(leader)}.`;
  return [{ figure: grouped(leader.tweets), sentence, isMinor: isFew(leader.tweets) }];
}

async function wordTables(report: ReportContext, tweets: number): Promise<Table[]> {
  if (report.anonymizer) return [];
  if (tweets > LIMITS.tweetsForWords) {
    report.omit('The most used words', tooMany(LIMITS.tweetsForWords, 'tweets'), 'words top');
    return [];
  }
  return tableOf(report, await report.ask('words top'), {
    title: 'The most used words',
    columns: { word: 'Word', tweets: 'Tweets', users: 'Accounts' },
    bars: ['tweets'],
  });
}

export async function wordsSection(
  report: ReportContext,
  { hashtags, tweets }: Overview,
): Promise<Section | undefined> {
  if (!hashtags) return undefined;
  const ofHashtags = tableOf(report, hashtags, {
    title: 'The most used hashtags',
    columns: { hashtag: 'Hashtag', tweets: 'Tweets', users: 'Accounts' },
    bars: ['tweets'],
    isRanking: true,
  });
  const ofWords = await wordTables(report, tweets);
  const subjects = [
    ...ofHashtags.map(() => 'Hashtags'),
    ...ofWords.map(() => (ofHashtags.length > 0 ? 'words' : 'Words')),
  ];
  if (subjects.length === 0) return undefined;
  const title = allOf(subjects);
  return {
    id: 'words',
    title,
    blocks: [
      paragraph('If the tweets were collected by a search, its terms will be near the top.'),
      ...ofHashtags,
      ...ofWords,
    ],
    findings: hashtagFindings(hashtags.rows),
    methods: [
      `${title} were normalised (NFKC, lower case) and counted once for each tweet.`,
      ...ofWords.map(
        () => 'Words were found by Unicode text segmentation, without handles, web links, stop words and bare numbers.',
      ),
    ],
  };
}

const isShortener = ({ domain = '' }: UrlRow): boolean => SHORTENERS.includes(domain);

function domainFindings(rows: readonly UrlRow[]): Finding[] {
  const leader = leaderOf(rows, ({ tweets }) => tweets);
  if (!leader || isShortener(leader) || isFew(leader.tweets)) return [];
  const sentence = `Among the links whose site is known, ${leader.domain} leads, in ${tweetsAndAuthors(leader)}.`;
  return [{ figure: grouped(leader.tweets), sentence, isMinor: true }];
}

export async function linksSection(report: ReportContext): Promise<Section | undefined> {
  if (!report.hasTweets) return undefined;
  const domains = await report.ask('urls top', { by: 'domain' });
  if (domains.rows.length === 0) return undefined;
  const [first] = domains.rows;
  const bestKnown = domains.rows.find((row) => !isShortener(row))?.tweets ?? 0;
  if (bestKnown < LEAST_SHARE_OF_SHORTENED * first.tweets) {
    report.omit('Web links', 'They are all or nearly all shortened, so their sites are not known.', 'urls top');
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
