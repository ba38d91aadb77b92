import type { Bytes } from '../bytes/peek';

/** A zip or tar file. */
export interface Container {
  /** By path within it. */
  entries: Map<string, () => Bytes>;
  close: () => void;
}

/** Appending to an archive can give two members one name. The later one is listed under its place, as `member 7/…`. */
export function addEntry(entries: Container['entries'], path: string, open: () => Bytes): void {
  let name = path;
  while (entries.has(name)) name = `member ${entries.size + 1}/${name}`;
  entries.set(name, open);
}
