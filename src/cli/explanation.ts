import type { Engine, Statement } from '../engines/engine';
import type { Traversal } from '../model/traversal';
import { inertJson } from '../output/inert';
import type { Result } from '../output/render';
import type { Terminal } from '../output/terminal';
import { styled } from '../output/terminal';

type Step = { traversal: Traversal } & Partial<Statement>;

function* steps(_columns: unknown, rows: readonly Step[], terminal: Terminal): Generator<string> {
  const heading = (text: string): string => `${styled(terminal, 'bold', text)}\n`;
  for (const [i, { traversal, language, text, parameters }] of rows.entries()) {
    yield heading(`${i > 0 ? '\n' : ''}Traversal ${i + 1} of ${rows.length}`);
    for (const [part, value] of Object.entries(traversal))
      if (value !== undefined) yield `  ${part}: ${inertJson(value)}\n`;
    if (text) yield `${heading(language ?? '')}${text.replace(/^/gm, '  ')}\n  parameters: ${inertJson(parameters)}\n`;
  }
}

/** What `--explain` prints: the traversals that a question ran, each with its statement. */
export const explanation = (traversals: Traversal[], engine: Engine, warnings: string[]): Result<Step> => ({
  columns: ['traversal', 'language', 'text', 'parameters'],
  rows: traversals.map((traversal) => ({ traversal, ...engine.statement?.(traversal) })),
  warnings,
  drawing: steps,
});
