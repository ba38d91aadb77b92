import { SaxesParser } from 'saxes';
import { messageOf, TweetgraphError } from '../../model/errors';
import type { Bytes } from '../bytes/peek';
import { inMegabytes, LIMITS } from '../limits';

export interface XmlListener {
  open?(name: string, attributes: Record<string, string>): void;
  /** `text` is what the element holds after its last child. */
  close?(name: string, text: string): void;
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Parses a part of a workbook, pausing after each piece so that its rows can be handed on. */
export async function* parseXml(bytes: Bytes, file: string, listener: XmlListener): AsyncGenerator<void> {
  const parser = new SaxesParser();
  const decoder = new TextDecoder();
  let text = '';
  let sinceTag = 0;
  const addText = (more: string): void => {
    text += more;
  };
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    sinceTag = 0;
    listener.open?.(localName(name), attributes);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', ({ name }) => listener.close?.(localName(name), text));
  parser.on('error', (error) => {
    throw new TweetgraphError(`${file} is a damaged workbook (${messageOf(error)}). Save it again, or as CSV.`);
  });
  for await (const piece of bytes) {
    sinceTag += piece.length;
    if (sinceTag > LIMITS.rowBytes) {
      throw new TweetgraphError(
        `${file} has a cell of over ${inMegabytes(LIMITS.rowBytes)}, the limit for one row. Remove it.`,
      );
    }
    parser.write(decoder.decode(piece, { stream: true }));
    yield;
  }
  parser.close();
}
