// GML, as igraph, NetworkX and Gephi write it: keys, each with a number, a string or a list of more keys in brackets.
import { TweetgraphError } from '../../model/errors';
import { LineSplitter } from '../bytes/line-splitter';
import type { Bytes } from '../bytes/peek';
import { inMegabytes, LIMITS } from '../limits';
import type { Sink } from '../sink';
import { decodeEntities } from '../text/html';
import { GraphDocument } from './graph-document';
import { numberOrText } from './node-labels';

/** A string, which may lack its end on this line; a comment; a bracket; a key or a number. */
const TOKEN = /"[^"]*"?|#.*|[[\]]|[^\s[\]"]+/gs;

interface List {
  key: string;
  line: number;
  /** As they are written, so a string has its quotes. */
  values: Map<string, string>;
}

const isString = (token: string): boolean => token.startsWith('"');
const textOf = (token: string): string => (isString(token) ? decodeEntities(token.slice(1, -1)) : token);

class GmlReader {
  private readonly document: GraphDocument;
  private readonly openLists: List[] = [];
  /** The key whose value comes next. */
  private key?: string;
  private unfinishedString?: string;
  /** A graph is undirected unless it says otherwise. Gephi may say so on each edge. */
  private isDirected = false;

  constructor(private readonly sink: Sink) {
    this.document = new GraphDocument(sink, 'GML');
  }

  line(text: string | undefined, line: number): void {
    const { unfinishedString } = this;
    if (text === undefined || (unfinishedString?.length ?? 0) > LIMITS.rowBytes) {
      throw this.failure(line, `a line or a value is larger than ${inMegabytes(LIMITS.rowBytes)}, the limit`);
    }
    if (unfinishedString !== undefined && !text.includes('"')) {
      this.unfinishedString = `${unfinishedString}\n${text}`;
      return;
    }
    this.unfinishedString = undefined;
    const whole = unfinishedString === undefined ? text : `${unfinishedString}\n${text}`;
    for (const [token] of whole.matchAll(TOKEN)) {
      if (isString(token) && (token.length === 1 || !token.endsWith('"'))) this.unfinishedString = token;
      else if (!token.startsWith('#')) this.take(token, line);
    }
  }

  end(line: number): void {
    if (this.openLists.length > 0) throw this.failure(line, 'the GML is cut off, as a bracket is never closed');
    this.document.end(!this.isDirected);
  }

  private take(token: string, line: number): void {
    const { key, openLists } = this;
    this.key = undefined;
    if (key === undefined) {
      if (token === ']' && openLists.length > 0) this.closeList();
      else if (/^[[\]"]/.test(token)) throw this.failure(line, 'the GML is malformed, as a value has no key');
      else this.key = token;
    } else if (token === '[') {
      openLists.push({ key: key.toLowerCase(), line, values: new Map() });
      if (openLists.length > LIMITS.embeddingDepth) throw this.failure(line, 'the GML is nested too deeply');
    } else if (token === ']') {
      throw this.failure(line, 'the GML is malformed, as a key has no value');
    } else {
      openLists.at(-1)?.values.set(key, token);
      if (key === 'directed' && textOf(token) === '1' && openLists.at(-1)?.key !== 'node') this.isDirected = true;
    }
  }

  private closeList(): void {
    const list = this.openLists.pop();
    // Deeper lists say how an item is drawn.
    if (!list || this.openLists.length !== 1) return;
    this.sink.line = list.line;
    const texts = new Map(Array.from(list.values, ([name, token]) => [name, textOf(token)]));
    if (list.key === 'node') {
      list.values.delete('id');
      const typed = Array.from(
        list.values,
        ([name, token]) => [name, isString(token) || name === 'label' ? textOf(token) : numberOrText(token)] as const,
      );
      this.document.node(texts.get('id'), new Map(typed));
    } else if (list.key === 'edge') {
      const direction = texts.get('directed') === '0' ? 'undirected' : 'directed';
      this.document.edge({ source: texts.get('source'), target: texts.get('target'), attributes: texts, direction });
    }
  }

  private failure(line: number, cause: string): TweetgraphError {
    return new TweetgraphError(`${this.sink.file}, line ${line}: ${cause}. Get a whole copy, or save it again.`);
  }
}

export async function readGml(bytes: Bytes, lineEnd: number, sink: Sink): Promise<void> {
  const reader = new GmlReader(sink);
  const splitter = new LineSplitter(lineEnd, (text, line) => reader.line(text, line));
  for await (const piece of bytes) splitter.push(piece);
  splitter.end();
  reader.end(splitter.number);
}
