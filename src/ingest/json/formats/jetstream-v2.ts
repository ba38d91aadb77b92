import type { JsonFormat } from '../format';
import { isObject, type JsonObject, textOf, timeOf } from '../values';
import { jetstream } from './bluesky';

const TYPE = 'network.bsky.jetstream.subscribeEvents#';

const kindOf = ({ $type }: JsonObject): string | undefined =>
  textOf($type)?.startsWith(TYPE) ? textOf($type)?.slice(TYPE.length) : undefined;

/** The second protocol says what the first does, with a commit's fields at the top. Its frames wrap it as `payload`. */
export const jetstreamV2: JsonFormat = {
  name: jetstream.name,
  recognises: (record) => kindOf(eventIn(record)) !== undefined,
  read(record, found, context) {
    const event = eventIn(record);
    const { did, identity, account } = event;
    const commit = kindOf(event) === 'commit' ? event : undefined;
    jetstream.read({ did, time_us: timeOf(event.time), commit, identity, account }, found, context);
  },
};

const eventIn = (record: JsonObject): JsonObject => (isObject(record.payload) ? record.payload : record);
