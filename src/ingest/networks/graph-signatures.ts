// How GEXF, GraphML, GDF, GML and a network's JSON begin. Their readers are loaded only for such a file.

const GRAPH_ROOT = /<(?:\w+:)?(?:gexf|graphml)[\s>]/;
const GRAPH_MEMBER = /^\s*\{\s*"(?:options|attributes|nodes|edges|links|directed|multigraph|graph)"\s*:/;
const GRAPH_LIST = /"(?:nodes|edges|links)"\s*:\s*\[/;
const EDGE_END = /"(?:target|to)"\s*:/;
const TWEET_TEXT = /"(?:full_)?text"\s*:/;
/** Comments, and keys such as `Creator "igraph"`, may stand before the graph. */
const GML_START = /^\s*(?:(?:#[^\r\n]*[\r\n]|\w+[ \t]+(?:"[^"]*"|[\d.]+\s))\s*){0,50}graph\s*\[/i;

export const isGdf = (start: string): boolean => /^\s*(?:#[^\r\n]*[\r\n]\s*){0,50}(?:node|edge)def>/i.test(start);

export const isGml = (start: string): boolean => GML_START.test(start);

export const isXml = (start: string): boolean =>
  /^\s*<\?xml/i.test(start) || (/^\s*</.test(start) && GRAPH_ROOT.test(start));

/** A list of tweets may be called `nodes` or `edges` too, but has text and no targets. */
export const isGraphJson = (start: string): boolean =>
  GRAPH_MEMBER.test(start) && GRAPH_LIST.test(start) && (EDGE_END.test(start) || !TWEET_TEXT.test(start));

/** Whether more has to be seen of some JSON to tell if it is a network. */
export const isGraphStart = (head: Buffer): boolean => GRAPH_MEMBER.test(head.toString('latin1', 0, 100));
