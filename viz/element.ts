/** Builds an element. Strings become text nodes and are never parsed, so users' text cannot turn into markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const built = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) built.setAttribute(name, value);
  built.append(...children);
  return built;
}

export function button(
  attributes: Record<string, string>,
  onPress: () => void,
  ...children: (Node | string)[]
): HTMLButtonElement {
  const built = element('button', { type: 'button', ...attributes }, ...children);
  built.addEventListener('click', onPress);
  return built;
}

export function svgElement<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number> = {},
  ...children: (Node | string)[]
): SVGElementTagNameMap[Tag] {
  const built = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) built.setAttribute(name, String(value));
  built.append(...children);
  return built;
}

/** A line drawing on a 20 by 20 grid. */
export const icon = (outline: string): SVGElement =>
  svgElement('svg', { class: 'icon', viewBox: '0 0 20 20', 'aria-hidden': 'true' }, svgElement('path', { d: outline }));

export const iconButton = (name: string, outline: string, onPress: () => void): HTMLButtonElement =>
  button({ class: 'tool', 'aria-label': name, title: name }, onPress, icon(outline));

/** Calls the listener with the element's width, when it is first laid out and whenever that changes. */
export function watchWidth(watched: Element, listener: (width: number) => void): void {
  let known = 0;
  new ResizeObserver(() => {
    const width = watched.clientWidth;
    // Drawing at once could change the size that is being reported.
    if (width > 0 && width !== known) requestAnimationFrame(() => listener(width));
    known = width || known;
  }).observe(watched);
}
