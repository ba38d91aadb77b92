import type { Viewer } from '../network/viewer';

type Sections = Map<string, { subject: string; section: unknown }>;

const sectionsOf = new WeakMap<Viewer, Sections>();

/**
 * The details are filled anew at every change of the picture. A section that has state of its own, such as a page of
 * tweets or typed text, is kept for as long as it has the same subject.
 */
export function kept<Section>(viewer: Viewer, name: string, subject: string, build: () => Section): Section {
  const sections = sectionsOf.get(viewer) ?? (new Map() as Sections);
  sectionsOf.set(viewer, sections);
  if (sections.get(name)?.subject !== subject) sections.set(name, { subject, section: build() });
  return sections.get(name)!.section as Section;
}
