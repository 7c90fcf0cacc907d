import { expect, it } from '@jest/globals'
import fc from 'fast-check'
import { atomsOf, constantValueOf, parseCondition } from '../../../src/review/branches/condition.js'

it.each<[string, string[]]>([
  ['defined A && (defined(B) || !C)', ['A', 'B', 'C']],
  ['(A) > 1 || (B + 0) >= 0x10', ['A', 'B']],
  ['!(A || B)', ['A', 'B']],
  ['__has_feature(a) && B', ['', 'B']],
  ['A ? B : C', ['']],
])('finds the macros that `%s` asks about', (text, macros) => {
  expect(atomsOf(parseCondition(text)).map(({ macro = '' }) => macro)).toEqual(macros)
})

it.each<[string, boolean | undefined]>([
  ['0', false],
  ['0 && A', false],
  ['!1', false],
  ['(1) || A', true],
  ['0 || A', undefined],
])('knows whether `%s` is constant', (text, value) => {
  expect(constantValueOf(parseCondition(text))).toBe(value)
})

it('takes any text for a condition whose atoms come from it', () => {
  const texts = fc
    .array(fc.constantFrom('(', ')', '!', '&&', '||', 'A', '1', '>', ' ', '?'), { maxLength: 200 })
    .map((parts) => parts.join(''))
  let atomsSeen = 0
  fc.assert(
    fc.property(texts, (text) => {
      const atoms = atomsOf(parseCondition(text))
      atomsSeen += atoms.length
      return atoms.every((atom) => text.includes(atom.text))
    }),
    { seed: 1 },
  )
  expect(atomsSeen).toBeGreaterThan(50)
})
