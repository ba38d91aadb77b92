import { NameSearch } from '../../src/output/page/name-search';

const names = new NameSearch(['Joanna', 'Annabel', 'bob', 'annie', '#Ann', 'a.*'].map((label) => ({ label })));

test.each([
  ['ann', [4, 1, 3, 0]],
  [' @ANN ', [4, 1, 3, 0]],
  ['ｂｏｂ', [2]],
  ['.*', [5]],
  ['zed', []],
  ['@', []],
])('%j finds %j', (query, places) => {
  expect(names.find(query, 8)).toEqual(places);
});

test('the limit keeps the closest matches', () => {
  expect(names.find('ann', 2)).toEqual([4, 1]);
});
