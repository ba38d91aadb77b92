import type { JsonFormat } from '../format';
import { isObject, type JsonObject } from '../values';

const STREAM_NOTICES = [
  'delete',
  'limit',
  'scrub_geo',
  'status_withheld',
  'user_withheld',
  'disconnect',
  'warning',
  'info',
];

function nounFor(record: JsonObject): string | undefined {
  const notice = STREAM_NOTICES.find((key) => isObject(record[key]));
  if (notice) return `${notice} notice`;
  if (isObject(record.meta) && 'result_count' in record.meta) return 'empty page';
  if (Array.isArray(record.errors) || ('title' in record && 'detail' in record)) return 'API error';
  if (Array.isArray(record.instructions)) return 'empty page';
  const isUser = ('screen_name' in record || 'username' in record) && ('id' in record || 'id_str' in record);
  const hasText = ['text', 'full_text', 'tweet', 'content'].some((key) => key in record);
  if (isUser && !hasText && ('description' in record || 'name' in record)) return 'user profile';
  return 'tweet_count' in record && 'start' in record ? 'tweet count' : undefined;
}

export const isNotice = (record: JsonObject): boolean => nounFor(record) !== undefined;

/** What Twitter's APIs send that is no tweet. */
export const twitterNotice: JsonFormat = {
  recognises: isNotice,
  read(record, found) {
    found.notices.push(nounFor(record) ?? 'notice');
  },
};
