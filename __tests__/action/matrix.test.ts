import { expect, it } from '@jest/globals'
import { matrixJobName } from '../../src/action/matrix.js'

it.each([
  ['{"os": "macos", "cc": {"name": "gcc", "version": 14}}', '4', 'os: macos, cc.name: gcc, cc.version: 14'],
  ['{"os": "macos"}', '1', undefined],
  ['null', undefined, undefined],
  ['{}', '2', undefined],
  ['${{ toJSON(matrix) }}', '2', undefined],
])('names the job of %s among %s', (matrix, size, name) => {
  expect(matrixJobName(matrix, size)).toBe(name)
})

it('keeps long names short and apart', () => {
  const [a, b] = [1, 2].map((last) => matrixJobName(JSON.stringify({ flags: '-x'.repeat(200), last }), '2'))
  expect([a?.length, a === b]).toEqual([100, false])
})
