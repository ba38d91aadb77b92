import type { ProblemRow } from '../analysis/games/problems';
import { oneLine } from './inert';
import type { Drawing } from './render';
import { styled } from './terminal';

/** A table would clip these sentences, so each has a line of its own. */
export const problemList: Drawing<ProblemRow> = (_columns, rows, terminal) =>
  rows.map(
    ({ game, problem }) =>
      `${game === null ? '' : `${styled(terminal, 'bold', oneLine(game))}: `}${oneLine(problem)}\n`,
  );
