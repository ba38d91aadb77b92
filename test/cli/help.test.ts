import manifest from '../../oclif.manifest.json';
import { cli } from '../support/cli';

test('the first page of help names every command once, the mention network first, in about a screen', () => {
  const lines = cli(['--help']).stdout.trimEnd().split('\n');
  const tasks = lines.slice(lines.indexOf('THE MENTION NETWORK')).filter((line) => line.startsWith('  '));
  const listed = tasks.flatMap((line) => line.slice(22).split(/, ?/)).filter(Boolean);
  const commands = Object.keys(manifest.commands).map((id) => id.replaceAll(':', ' '));
  expect(listed[0]).toBe('mentions top');
  expect(listed.sort()).toEqual(commands.sort());
  expect(lines.length).toBeLessThanOrEqual(40);
  expect(lines.filter((line) => line.length > 81)).toEqual([]);
});

test("a command's flags stand under what they are for", () => {
  const sections = cli(['export', 'mentions', '--help']).stdout.split('\n\n');
  const headingOf = (flag) => sections.find((section) => section.includes(`  ${flag}=`)).split('\n')[0];
  expect(['--kinds', '--min-weight', '--since', '--format', '--db'].map(headingOf)).toEqual([
    'FLAGS',
    'FLAGS THAT THIN THE NETWORK',
    'FLAGS THAT CHOOSE TWEETS',
    'FLAGS THAT WRITE THE RESULT',
    'FLAGS THAT READ FILES AND STORES',
  ]);
});
