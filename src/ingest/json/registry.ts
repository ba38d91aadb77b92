import type { JsonFormat } from './format';
import { activityPub } from './formats/activitypub';
import { blueskyFeedItem, blueskyProfiles, blueskyView, jetstream } from './formats/bluesky';
import { gnip } from './formats/gnip';
import { jetstreamV2 } from './formats/jetstream-v2';
import { mastodon } from './formats/mastodon';
import { replayed } from './formats/replayed';
import { scrapingService, snscrape } from './formats/scrapers';
import { twitterNotice } from './formats/twitter-notice';
import { twitterV1, twitterV1Search } from './formats/twitter-v1';
import { twitterV2Includes, twitterV2Page, twitterV2Tweet } from './formats/twitter-v2';
import { xArchive } from './formats/x-archive';
import { xAdaptive, xAdvert, xGraphql } from './formats/x-graphql';

/** The first format that recognises a record reads it. */
export const JSON_FORMATS: readonly JsonFormat[] = [
  replayed,
  jetstream,
  jetstreamV2,
  xArchive,
  snscrape,
  scrapingService,
  twitterV2Page,
  twitterV1,
  twitterV2Tweet,
  twitterV1Search,
  twitterV2Includes,
  xAdvert,
  xGraphql,
  xAdaptive,
  blueskyView,
  blueskyFeedItem,
  blueskyProfiles,
  mastodon,
  activityPub,
  gnip,
  twitterNotice,
];
