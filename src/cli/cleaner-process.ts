// Reads the names of folders until the command that started it has ended, and removes that command's temporary files.
import readline from 'node:readline';
import { removeTemporariesOf, STOP_SIGNALS } from '../model/temporary-files';

// A service manager signals every process of a service.
for (const signal of STOP_SIGNALS) process.on(signal, () => undefined);

const command = Number(process.argv[2]);
const folders: string[] = [];

readline
  .createInterface({ input: process.stdin })
  .on('line', (line) => folders.push(JSON.parse(line) as string))
  .on('close', () => {
    for (const folder of folders) removeTemporariesOf(folder, (pid) => pid === command);
  });
