import { SaxesParser } from 'saxes';
import { messageOf, TweetgraphError } from '../../model/errors';
import type { Bytes } from '../bytes/peek';
import { NothingToRead } from '../faults';
import { inMegabytes, LIMITS } from '../limits';
import type { XmlListener } from '../sheet/xml';
import { localName } from '../sheet/xml';
import type { Sink } from '../sink';
import { gexfListener } from './gexf';
import { GraphDocument } from './graph-document';
import { graphmlListener } from './graphml';

const FORMATS = new Map([
  ['gexf', { name: 'GEXF', listenerFor: gexfListener }],
  ['graphml', { name: 'GraphML', listenerFor: graphmlListener }],
]);

/** Streams GEXF or GraphML. The parser knows XML's five entities only, and reads no DTD. */
export async function readGraphXml(bytes: Bytes, sink: Sink): Promise<void> {
  const parser = new SaxesParser();
  let document: GraphDocument | undefined;
  let listener: XmlListener | undefined;
  let text = '';
  let depth = 0;
  let lastTagAt = 0;
  let charactersRead = 0;
  const failure = (cause: string, fix: string): TweetgraphError =>
    new TweetgraphError(`${sink.file}, line ${parser.line}: ${cause}. ${fix}.`);
  const checkSize = (position: number): void => {
    if (position - lastTagAt <= LIMITS.rowBytes) return;
    throw failure(`a value is larger than ${inMegabytes(LIMITS.rowBytes)}, the limit`, 'Remove it');
  };

  parser.on('opentag', ({ name, attributes }) => {
    if (!listener) {
      const format = FORMATS.get(localName(name));
      if (!format) throw notANetwork(sink.file);
      document = new GraphDocument(sink, format.name);
      listener = format.listenerFor(document, sink);
    }
    if (++depth > LIMITS.embeddingDepth) {
      throw failure(`the XML is nested more than ${LIMITS.embeddingDepth} levels deep`, 'Save it as a flat network');
    }
    text = '';
    checkSize(parser.position);
    lastTagAt = parser.position;
    sink.line = parser.line;
    listener.open?.(localName(name), attributes);
  });
  const addText = (more: string): void => {
    text += more;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', ({ name }) => {
    depth--;
    listener?.close?.(localName(name), text);
  });
  parser.on('error', (error) => {
    if (!listener) throw notANetwork(sink.file);
    const cause = messageOf(error).replace(/^\d+:\d+: |\.$/g, '');
    // Gephi and igraph write the control characters of a tweet as they are, and nothing is lost by reading on.
    if (/disallowed character|malformed character entity/.test(cause) && !sink.options.strict) return;
    if (cause.includes('undefined entity')) {
      throw failure('the XML uses an entity of its own, and those are never expanded', 'Write out its value');
    }
    throw failure(`the XML is cut off or malformed (${cause})`, 'Get a whole copy, or save it again');
  });

  for await (const piece of bytes) {
    const xml = piece.toString();
    parser.write(xml);
    charactersRead += xml.length;
    checkSize(charactersRead);
  }
  parser.close();
  document?.end();
}

const notANetwork = (file: string): NothingToRead =>
  new NothingToRead(`${file} is a web page or XML. If it was downloaded, fetch the raw file instead.`);
