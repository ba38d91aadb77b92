// Graphology's JSON, and the node-link form of NetworkX and D3.
import type { AttributeValue } from '../../model/edge-list';
import type { Bytes } from '../bytes/peek';
import { fieldsOf, isObject, type JsonObject } from '../json/values';
import type { Sink } from '../sink';
import { GraphDocument } from './graph-document';
import { readMembers } from '../json/read-members';

/** Members that say how an item fits into the network, and so are no attributes. */
const STRUCTURE = new Set(['key', 'id', 'source', 'target', 'from', 'to', 'attributes', 'undirected']);

const nameOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

/** Graphology keeps attributes in a member of their own, and node-link JSON beside the id. */
function attributesOf(item: JsonObject): Map<string, AttributeValue> {
  const attributes = new Map<string, AttributeValue>();
  const add = (name: string, value: unknown): void => {
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
      attributes.set(name, value);
  };
  for (const [name, value] of Object.entries(item)) if (!STRUCTURE.has(name)) add(name, value);
  for (const [name, value] of Object.entries(fieldsOf(item.attributes))) add(name, value);
  return attributes;
}

export async function readGraphJson(bytes: Bytes, sink: Sink): Promise<void> {
  const document = new GraphDocument(sink, 'network JSON');
  const nodeIds: string[] = [];
  /** Edges that come ahead of the nodes wait, as their ends may be places in that list. */
  const waiting: { edge: JsonObject; line: number }[] = [];
  let hasNumberedNodes = false;
  let isUndirected = false;

  function readNode(node: JsonObject): void {
    const id = node.key ?? node.id;
    hasNumberedNodes ||= id === undefined || /^\d+$/.test(nameOf(id) ?? '');
    nodeIds.push(nameOf(id) ?? String(nodeIds.length));
    document.node(nodeIds.at(-1), attributesOf(node));
  }

  /** D3 and older NetworkX give an end by its place among the nodes. */
  function endOf(end: unknown): string | undefined {
    if (isObject(end)) return nameOf(end.id);
    return typeof end === 'number' && !hasNumberedNodes ? (nodeIds[end] ?? String(end)) : nameOf(end);
  }

  function readEdge(edge: JsonObject): void {
    const attributes = new Map<string, string>();
    for (const [name, value] of attributesOf(edge)) attributes.set(name, String(value));
    const direction = edge.undirected === true ? 'undirected' : 'directed';
    document.edge({
      source: endOf(edge.source ?? edge.from),
      target: endOf(edge.target ?? edge.to),
      attributes,
      direction,
    });
  }

  await readMembers(bytes, sink, (key, value) => {
    if (key === 'nodes') readNode(isObject(value) ? value : { id: value });
    else if (key === 'edges' || key === 'links') {
      if (nodeIds.length === 0) waiting.push({ edge: fieldsOf(value), line: sink.line });
      else readEdge(fieldsOf(value));
    } else if (
      (key === 'directed' && value === false) ||
      (key === 'options' && fieldsOf(value).type === 'undirected')
    ) {
      isUndirected = true;
    }
  });
  for (const { edge, line } of waiting) {
    sink.line = line;
    readEdge(edge);
  }
  // Graphology writes its options last in some versions.
  document.end(isUndirected);
}
