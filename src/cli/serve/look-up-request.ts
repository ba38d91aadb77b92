import type { IncomingMessage } from 'node:http';
import { checkOptions, optionsFromText } from '../../model/check-options';
import { UsageError } from '../../model/errors';
import type { OptionList } from '../../model/option-list';
import { FOUND_KINDS } from '../../networks/find-groups';
import { COMPARED_KINDS } from '../../output/page/compare/comparison-data';
import type { Basis, LookUpName, PageScope, RequestOf } from '../../output/page/explore/look-ups';
import { PAGE_SCOPE_FIELDS, ROLES } from '../../output/page/explore/look-ups';
import type { Scope } from '../../scope/scope';
import { SCOPE_OPTIONS } from '../../session/options';
import { HttpError } from './http-error';

const MOST_BODY_BYTES = 8 * 2 ** 20;

const TEXT = { type: 'text', required: true } as const;
const TEXTS = { ...TEXT, many: true } as const;

const COMPARISON = {
  split: { type: 'text' },
  splitAt: { type: 'text', excludes: 'split' },
  groups: { type: 'text', choices: FOUND_KINDS },
  by: { ...TEXT, choices: COMPARED_KINDS },
} as const;

/** A semicolon that no test follows is part of a value. */
const BETWEEN_TESTS = /;(?=[^;=<>]+[=<>])/;

const FIELDS: { [Name in LookUpName]: OptionList<RequestOf<Name>> } = {
  status: {},
  overview: {},
  search: { query: TEXT, kind: { type: 'text' } },
  expand: { network: TEXT, key: TEXT, label: TEXT, kind: { type: 'text' }, drawn: TEXTS, joined: TEXTS },
  path: { network: TEXT, from: TEXT, to: TEXT },
  edges: { network: TEXT, sources: TEXTS, targets: TEXTS },
  profile: { key: TEXT },
  tweets: {
    kinds: TEXTS,
    keys: TEXTS,
    role: { type: 'text', choices: ROLES },
    page: { type: 'integer', min: 0, required: true },
    from: { type: 'number' },
    to: { type: 'number' },
    hiddenKinds: { type: 'text', many: true },
  },
  compare: COMPARISON,
  itemTweets: { ...COMPARISON, part: TEXT, item: TEXT, page: { type: 'integer', min: 0, required: true } },
  threads: {},
  thread: { id: TEXT },
};

const BASIS: OptionList = { scope: { type: 'object' }, version: { type: 'text' }, reader: { type: 'text' } };

const PAGE_SCOPE_OPTIONS: OptionList = Object.fromEntries(PAGE_SCOPE_FIELDS.map((name) => [name, SCOPE_OPTIONS[name]]));

async function bodyOf(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    if (bytes <= MOST_BODY_BYTES) chunks.push(chunk);
  }
  if (bytes > MOST_BODY_BYTES) throw new HttpError(413, 'The request is too large.');
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new UsageError('The request must be a JSON object.');
  }
}

export interface LookUpRequest extends Omit<Basis, 'scope'> {
  name: LookUpName;
  fields: Record<string, unknown>;
  /** Has every field that the page may set, so that one which it leaves empty replaces that of the command line. */
  scope: Scope;
}

/** The look-up that a request asks for. `route` is its path after `/page/`. */
export async function lookUpRequest(route: string, request: IncomingMessage): Promise<LookUpRequest> {
  if (!Object.hasOwn(FIELDS, route)) throw new HttpError(404, 'There is nothing at this path.');
  if (request.method !== 'POST') throw new HttpError(405, "The page's look-ups take only POST.");
  const name = route as LookUpName;
  const list: OptionList = { ...FIELDS[name], ...BASIS };
  const { scope = {}, version, reader, ...fields } = checkOptions<Basis>(list, await bodyOf(request)).options;
  for (const [field, { many }] of Object.entries(list)) {
    if (many) Object.assign(fields, { [field]: [(fields as Record<string, unknown>)[field] ?? []].flat() });
  }
  const typed = Object.entries(scope).flatMap(([field, value]) => {
    const texts = field === 'where' ? String(value).split(BETWEEN_TESTS) : [String(value)];
    return texts.map((text): [string, string] => [field, text]);
  });
  const unset = Object.fromEntries(PAGE_SCOPE_FIELDS.map((field) => [field, undefined]));
  return { name, fields, version, reader, scope: { ...unset, ...optionsFromText(PAGE_SCOPE_OPTIONS, typed) } };
}

/** The part of a scope that the page can change, as it was typed. */
export const pageScopeOf = (scope: Scope): PageScope =>
  Object.fromEntries(
    PAGE_SCOPE_FIELDS.flatMap((field) =>
      scope[field] ? [[field, [scope[field]].flat().join(field === 'where' ? '; ' : ',')]] : [],
    ),
  );
