import { nodeFinder } from '../../viz/network/find-nodes';

const find = nodeFinder(['Joanna', 'Annabel', 'bob', 'annie', 'Ann', 'a.*']);

test.each([
  ['ann', [4, 1, 3, 0]],
  [' @ANN ', [4, 1, 3, 0]],
  ['ｂｏｂ', [2]],
  ['.*', [5]],
  ['zed', []],
  ['@', []],
])('%j finds %j', (query, places) => {
  expect(find(query, 8)).toEqual(places);
});

test('the limit keeps the closest matches', () => {
  expect(find('ann', 2)).toEqual([4, 1]);
});
