/** What an output can show. */
export interface Terminal {
  /** In cells. A file or a pipe has no edge. */
  width: number;
  colour: boolean;
}

export const PLAIN_TEXT: Terminal = { width: Infinity, colour: false };

export const terminalOf = (stream: NodeJS.WriteStream): Terminal =>
  stream.isTTY ? { width: stream.columns || 80, colour: stream.hasColors() } : PLAIN_TEXT;

const STYLES = { bold: [1, 22], dim: [2, 22], red: [31, 39], yellow: [33, 39], cyan: [36, 39] };

export const styled = ({ colour }: Terminal, style: keyof typeof STYLES, text: string): string =>
  colour && text ? `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m` : text;

const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];

/** A bar that fills `share` of `width` cells. Anything above zero shows. */
export function bar(share: number, width: number): string {
  const eighths = share > 0 ? Math.max(1, Math.round(Math.min(share, 1) * width * 8)) : 0;
  return '█'.repeat(Math.floor(eighths / 8)) + EIGHTHS[eighths % 8];
}
