import { SaxesParser } from 'saxes';

/** The elements of an SVG, as a strict XML parser reads it, each with the id of the nearest group that has one. */
export function elementsOf(svg) {
  const elements = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, ...attributes, text: '', group: attributes.id ?? open.at(-1)?.group };
    elements.push(element);
    open.push(element);
  });
  parser.on('text', (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(String(svg)).close();
  const within = (group, name) => elements.filter((element) => element.group === group && element.name === name);
  return { elements, within, textsIn: (group) => within(group, 'text').map(({ text }) => text) };
}
