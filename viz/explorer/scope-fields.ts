import { PAGE_SCOPE_FIELDS, type PageScope } from '../../src/output/page/explore/look-ups';

export type Field = keyof PageScope;

export const FIELDS: Record<Field, { title: string; example?: string }> = {
  since: { title: 'From', example: 'YYYY-MM-DD hh:mm' },
  until: { title: 'Before', example: 'YYYY-MM-DD hh:mm' },
  hashtag: { title: 'Hashtag', example: 'any' },
  lang: { title: 'Language', example: 'en, es…' },
  text: { title: 'Words', example: 'any' },
  team: { title: 'Team' },
  game: { title: 'Game' },
  where: { title: 'Where', example: 'attribute=value' },
  groups: { title: 'Groups' },
  group: { title: 'Group' },
};

const FLAG = new RegExp(`--(${PAGE_SCOPE_FIELDS.join('|')})(?![\\w-])`, 'g');

/** A message of the command line, with the titles of the form's fields in place of their flags. */
export const withFieldTitles = (message: string): string =>
  message.replace(FLAG, (_flag, field: Field) => `“${FIELDS[field].title}”`);

/** The scope of the fields that are filled in. */
export function scopeFrom(valueOf: (field: Field) => string | undefined): PageScope {
  const fields = PAGE_SCOPE_FIELDS.map((field) => [field, valueOf(field)?.trim()]);
  return Object.fromEntries(fields.filter(([, value]) => value)) as PageScope;
}

export const isSameScope = (a: PageScope, b: PageScope): boolean =>
  PAGE_SCOPE_FIELDS.every((field) => a[field] === b[field]);
