import { expect, it } from '@jest/globals'
import { FileTokens } from '../../../src/project/scan/tokens.js'

function declarationOf(name: string, text: string, ...inner: string[]): string {
  const offsetOf = (word: string): number => Buffer.from(text).indexOf(word)
  const places = inner.map((word) => ({ offset: offsetOf(word) }))
  return new FileTokens(() => Buffer.from(text)).declarationAt(offsetOf(name), places).join(' ')
}

it.each([
  [
    'a body',
    'int a; inline int NAME() { if (a) { return 1; } return 0; } int b;',
    'inline int NAME ( ) { if ( a ) { return 1 ; } return 0 ; }',
  ],
  [
    'braced initialisers',
    'public: NAME(S s = {}) : a{1}, b{2} {} int c;',
    'NAME ( S s = { } ) : a { 1 } , b { 2 } { }',
  ],
  [
    'braces in literals and comments',
    'int NAME() { /* } */ return "}"[0] + \'}\'; }',
    'int NAME ( ) { return "}" [ 0 ] + \'}\' ; }',
  ],
  ['wide characters and CRLF before it', '// é€\r\n#define X {\r\nint NAME;\r\nint b;', 'int NAME ;'],
  ['a macro call without a semicolon', 'LIB_ONE(a)\nNAME_OF(b)\nLIB_ONE(c)\n', 'NAME_OF ( b )'],
  ['a body that never ends', 'int NAME() { {', 'int NAME ( ) { {'],
])('finds the extent of a declaration with %s', (_, text, expected) => {
  expect(declarationOf('NAME', text)).toBe(expected)
})

it('gives a record the same tokens when it gains a method', () => {
  expect(declarationOf('Box', 'class Box { int n; public: int size() { return n; } };', 'size')).toBe(
    declarationOf('Box', 'class Box { int n; };'),
  )
})
