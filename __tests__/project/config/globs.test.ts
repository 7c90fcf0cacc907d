import { expect, it } from '@jest/globals'
import { globMatcher } from '../../../src/project/config/globs.js'

it.each([
  [['include'], 'include/a/b.h', true],
  [['./include/'], 'include/a.h', true],
  [['.'], 'a.h', true],
  [['include'], 'include2/a.h', false],
  [['include', '!include/detail'], 'include/detail/a.h', false],
  [['**/*_*_*.@(h|hpp)'], 'x/a_b_c.hpp', true],
  [['**/*_*_*.@(h|hpp)'], 'x/a_b.hpp', false],
])('%j against %s: %s', (globs, path, matches) => {
  expect(globMatcher(globs)(path)).toBe(matches)
})

it.each([`**/${'*a'.repeat(14)}*b`, `${'{a,a}'.repeat(50)}b`])('names a glob that would take for ever: %s', (glob) => {
  expect(() => globMatcher([glob])(`${'a'.repeat(60)}.h`)).toThrow(/cannot be matched.*\n.*fewer wildcards/)
})
