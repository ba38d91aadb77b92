import { counted, RecordFault } from '../faults';
import type { TableKind } from '../table/table-kind';
import { Fields } from './fields';
import { FixtureFile } from './fixture-file';

/** A table with a row for each game, as football-data.co.uk's, or for each team. */
export const fixtureTable: TableKind = ({ names, format }, sink) => {
  const fieldsIn = (cells: string[]): Fields =>
    new Fields(Object.fromEntries(names.map((name, index) => [name, cells[index]])));
  const { isGame, isTeam } = fieldsIn([]);
  if (!isGame && !isTeam) return undefined;
  const file = new FixtureFile(sink);
  return {
    read({ cells }) {
      if (cells.slice(names.length).some((cell) => cell.trim() !== '')) {
        throw new RecordFault(`the row has ${counted(cells.length, 'cell')} where ${names.length} are expected`);
      }
      if (isGame) file.addGame(fieldsIn(cells));
      else file.addTeam(fieldsIn(cells));
    },
    end() {
      file.end(format);
      return [];
    },
  };
};
