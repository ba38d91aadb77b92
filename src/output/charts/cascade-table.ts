import type { CascadeRow } from '../../questions/conversations/cascades';
import { captionedTable } from './captioned-table';

export const cascadeTable = captionedTable<CascadeRow>(['author', 'text'], ({ author, text }) => [
  ['dim', [author, text].filter(Boolean).join(': ')],
]);
