import { splitList } from './values';

const NAME = '(?:`[^`]+`|"[^"]+"|\\[[^\\]]+\\]|\'[^\']+\'|[\\p{L}\\p{N}_$]+)';
const TABLE = `(?:${NAME}\\.){0,2}(${NAME})`;
const CREATE = new RegExp(
  `^CREATE\\s+(?:\\w+\\s+){0,3}?TABLE\\s+(?:IF\\s+NOT\\s+EXISTS\\s+)?${TABLE}\\s*\\((.*)`,
  'isu',
);
const INSERT = new RegExp(
  `^(?:INSERT|REPLACE)\\s+(?:(?:LOW_PRIORITY|DELAYED|HIGH_PRIORITY|IGNORE|OR|REPLACE|INTO)\\s+)*${TABLE}\\s*(?:\\((.*)\\)\\s*)?VALUES?$`,
  'isu',
);
const COPY = new RegExp(`^COPY\\s+${TABLE}\\s*(?:\\((.*)\\)\\s*)?FROM\\s+stdin`, 'isu');
const COLUMN = new RegExp(`^(${NAME})\\s*(\\w*)`, 'u');
const CONSTRAINT = /^(?:PRIMARY|UNIQUE|KEY|INDEX|FULLTEXT|SPATIAL|CONSTRAINT|FOREIGN|CHECK|PERIOD)\b/i;
const QUOTED_OR_COMMENT = /'[^']*'|"[^"]*"|`[^`]*`|(--.*|#.*|^\\.*|\/\*[^]*?(?:\*\/|$(?![^])))/gm;

export interface SqlColumn {
  name: string;
  /** In lower case, without a size. */
  type: string;
}

export type Statement =
  | { kind: 'create'; table: string; columns: SqlColumn[] }
  | { kind: 'insert' | 'copy'; table: string; names?: string[] }
  | { kind: 'zone'; zone: string }
  | { kind: 'delimiter' | 'routine' | 'unreadable' | 'other' };

const unquoted = (name: string): string => name.trim().replace(/^[`"'[](.*)[`"'\]]$/, '$1');

function columnsIn(definitions: string, hasEscapes: boolean): SqlColumn[] {
  return splitList(definitions, hasEscapes).flatMap((definition) => {
    const match = CONSTRAINT.test(definition) ? null : COLUMN.exec(definition);
    return match ? { name: unquoted(match[1]), type: match[2].toLowerCase() } : [];
  });
}

/** Makes out the few statements that matter to a dump's data. */
export function parseStatement(written: string, hasEscapes: boolean): Statement {
  const text = written.replace(QUOTED_OR_COMMENT, (token, comment?: string) => (comment ? ' ' : token)).trim();
  const insert = INSERT.exec(text);
  const rows = insert ?? COPY.exec(text);
  if (rows)
    return { kind: insert ? 'insert' : 'copy', table: unquoted(rows[1]), names: rows[2]?.split(',').map(unquoted) };
  const create = CREATE.exec(text);
  if (create) return { kind: 'create', table: unquoted(create[1]), columns: columnsIn(create[2], hasEscapes) };
  const zone = /\bSET\s+time_zone\s*=\s*['"]([^'"]+)/i.exec(written)?.[1];
  if (zone !== undefined) return { kind: 'zone', zone };
  if (/^(?:INSERT|REPLACE)\b|^[,('\d]|\)\s*,\s*\(\s*['\d]/i.test(text)) return { kind: 'unreadable' };
  if (/\bDELIMITER$/i.test(text)) return { kind: 'delimiter' };
  return {
    kind: /\bCREATE\s(?:\S+\s+){0,3}(?:PROCEDURE|FUNCTION|TRIGGER|EVENT)\s/i.test(text.slice(0, 500))
      ? 'routine'
      : 'other',
  };
}
