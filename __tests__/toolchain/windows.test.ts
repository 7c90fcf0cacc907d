import { expect, it } from '@jest/globals'
import fc from 'fast-check'
import { splitWindowsCommand } from '../../src/toolchain/windows.js'

it.each([
  [String.raw`"a b c" d\e  f`, ['a b c', String.raw`d\e`, 'f']],
  [String.raw`a\\\"b "c\\" d`, [String.raw`a\"b`, 'c\\', 'd']],
  [String.raw`"a""b" "" it's`, ['a"b', '', "it's"]],
])('splits %s', (command, words) => {
  expect(splitWindowsCommand(command)).toEqual(words)
})

it('reads back any words that were quoted for Windows', () => {
  const word = fc.array(fc.constantFrom('a', ' ', '\\', '"')).map((parts) => parts.join(''))
  const quoted = (text: string): string => `"${text.replace(/(\\*)"/g, '$1$1\\"').replace(/(\\+)$/, '$1$1')}"`
  fc.assert(
    fc.property(fc.array(word), (words) => {
      expect(splitWindowsCommand(words.map(quoted).join(' '))).toEqual(words)
    }),
    { seed: 18 },
  )
})
