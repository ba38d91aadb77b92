import { focusAccount, type Viewer } from '../state';
import type { Renderer } from './renderer';

export function followPointer(viewer: Viewer, renderer: Renderer): void {
  renderer.on('clickNode', ({ node }) => focusAccount(viewer, node, true));
  renderer.on('clickStage', () => viewer.focus.set(undefined));
  renderer.on('enterNode', ({ node }) => viewer.hovered.set(node));
  renderer.on('leaveNode', () => viewer.hovered.set(undefined));
}
