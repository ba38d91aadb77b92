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
