import { expect, it } from '@jest/globals'
import { createPatch } from 'diff'
import fc from 'fast-check'
import { parseRawDiff } from '../../src/git/change.js'
import { LineMap, parseHunks } from '../../src/git/line-map.js'

const lines = fc.array(fc.constantFrom('a', 'b', 'c', '@@ -1 +1 @@'), { minLength: 1, maxLength: 30 })

it('maps every kept line to an equal one, and every line into the file', () => {
  fc.assert(
    fc.property(lines, lines, (before, after) => {
      const map = new LineMap(before, after)
      before.forEach((text, index) => {
        expect(after[map.toAfter(index + 1) - 1]).toEqual(map.removed.includes(index + 1) ? expect.any(String) : text)
      })
      expect(before.length - map.removed.length + map.added.length).toBe(after.length)
    }),
    { seed: 1 },
  )
})

it('finds every added line in a hunk, whatever the lines say', () => {
  fc.assert(
    fc.property(lines, lines, (before, after) => {
      const hunks = parseHunks(createPatch('f', `${before.join('\n')}\n`, `${after.join('\n')}\n`))
      for (const line of new LineMap(before, after).added)
        expect(hunks.some(({ first, last }) => first <= line && line <= last)).toBe(true)
      expect(hunks.every(({ last }) => last <= after.length)).toBe(true)
    }),
    { seed: 2 },
  )
})

it("reads git's raw diff for any path", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.string({ minLength: 1, unit: 'grapheme' })), (paths) => {
      const { before } = parseRawDiff(
        paths.flatMap((path) => [`:100644 100644 ${'a'.repeat(40)} ${'b'.repeat(40)} M`, path]),
      )
      expect([...before]).toEqual(paths.map((path) => [path, { blob: 'a'.repeat(40), isLink: false }]))
    }),
    { seed: 3 },
  )
})

it('follows a line among more new ones than it would search through', () => {
  const many = (prefix: string): string[] => Array.from({ length: 5000 }, (_, index) => `${prefix}${index}`)
  const map = new LineMap([...many('a'), 'kept'], ['kept', ...many('b')])
  expect([map.toAfter(5001), map.removed.length, map.added.length]).toEqual([1, 5000, 5000])
})
