import type { JsonFormat } from './format';
import { replayed } from './formats/replayed';
import { twitterNotice } from './formats/twitter-notice';
import { twitterV1, twitterV1Search } from './formats/twitter-v1';
import { twitterV2Page, twitterV2Tweet } from './formats/twitter-v2';

/** The first format that recognises a record reads it. */
export const JSON_FORMATS: readonly JsonFormat[] = [
  replayed,
  twitterV2Page,
  twitterV1,
  twitterV2Tweet,
  twitterV1Search,
  twitterNotice,
];
