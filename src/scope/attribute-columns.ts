// The attributes that a listing or an export shows, and the columns that they go in.
import type { Attribute, KeepOption } from '../model/attributes';
import { attributeNamed, foldAttribute, namesToKeep, typedValue } from '../model/attributes';
import type { QuestionContext } from './context';

export interface AttributeColumn extends Attribute {
  column: string;
  /** `keep` names it. */
  isNamed: boolean;
}

/**
 * All the attributes, or those that `keep` names. Any may identify someone, so `anonymize` shows only the named ones.
 * A header that is among the `taken` columns is kept beside that, as `sentimentInFile` and the like.
 */
export async function attributeColumns(
  context: QuestionContext,
  options: KeepOption & { anonymize?: boolean },
  taken: readonly string[],
): Promise<AttributeColumn[]> {
  if (context.edgeList) return [];
  const known = await context.attributes();
  const named = namesToKeep(options)?.map((typed) => attributeNamed(known, typed, '--keep'));
  const shown = named ? [...new Set(named)] : options.anonymize ? [] : known;
  const used = new Set([...taken, '__proto__'].map(foldAttribute));
  return shown.map((attribute) => {
    let column = attribute.header;
    while (used.has(foldAttribute(column))) column += 'InFile';
    used.add(foldAttribute(column));
    return { ...attribute, column, isNamed: named !== undefined };
  });
}

/** A row's cells in those columns. `textOf` gives the stored value for a folded name. */
export const ownCells = (
  columns: readonly AttributeColumn[],
  textOf: (name: string) => string | null | undefined,
): Record<string, string | number | null> =>
  Object.fromEntries(columns.map((own) => [own.column, typedValue(own, textOf(own.name))]));
