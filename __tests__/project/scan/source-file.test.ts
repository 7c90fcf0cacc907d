import { spawnSync } from 'node:child_process'
import { expect, it } from '@jest/globals'
import fc from 'fast-check'
import { Repository } from '../../../src/git/repository.js'
import { Tree } from '../../../src/git/tree.js'
import { applyEdits } from '../../../src/project/edits/edits.js'
import { conditionOf } from '../../../src/project/scan/directives.js'
import { Files } from '../../../src/project/scan/files.js'
import { outlineOf } from '../../../src/project/scan/outline.js'
import { SourceFile } from '../../../src/project/scan/source-file.js'
import { TestRepository } from '../../support/repository.js'

const PIECES = [
  '#include "x#.h"',
  ' #  include <x#.h> // "',
  '#include \\\n "x#.h"',
  '/* a */ #include "x#.h"',
  '/*\n#include "x#.h"\n*/',
  '// \\\n#include "x#.h"',
  'auto s = R"r(\n#include "x#.h"\n)" )r";',
  'auto t = "/*";',
  "char q = '\"';",
  'int n = 1\'000; /* \'\n#include "x#.h" */',
  '#define M \\\n#include "x#.h"',
  '%:include "x#.h"',
  '%\\\n: include <x#.h>',
  '#/**/include/**/"x#.h"',
  '# /* a\n\n b */ include /*\n*/ "x#.h"',
  '/* a\n */ #include "x#.h"',
  '#inc\\\nlude "x#.\\\nh"',
  '#include \\\n/* a\n*/ "x#.h"',
  '\f#\vinclude<x#.h>\v',
  '#define N /*\n*/ #include "x#.h"',
  '/\\\n* a\n#include "x#.h"\n*\\\n/',
  '/\\\n/ #include "x#.h" /*',
  '%:import <a//x#.h>',
  '',
]

it('finds the includes that the preprocessor finds', () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...PIECES), { maxLength: 10 }),
      fc.constantFrom('\n', '\r\n'),
      (pieces, lineEnd) => {
        const text = `${pieces.map((piece, index) => piece.replace('x#', `x${index}`)).join('\n')}\n`.replaceAll(
          '\n',
          lineEnd,
        )
        const { stdout } = spawnSync('gcc', ['-x', 'c++', '-M', '-MG', '-'], { input: text, encoding: 'utf8' })
        expect(new SourceFile(Buffer.from(text)).includes().map(({ spelling }) => spelling)).toEqual(
          stdout.match(/(a\/\/)?\bx\d+\.h/g) ?? [],
        )
      },
    ),
    { seed: 8, numRuns: 100 },
  )
})

it('keeps every line and column, whatever the bytes', () => {
  const soup = fc.array(
    fc.constantFrom(
      '/*',
      '*/',
      '//',
      '/',
      '*',
      '%',
      ':',
      '??=',
      '\v',
      '"',
      "'",
      '\\',
      '\n',
      '#if',
      '#endif',
      '#else',
      'R"(',
      ')"',
      'é',
      '{',
      '}',
      ' ',
    ),
  )
  fc.assert(
    fc.property(soup, (parts) => {
      const file = new SourceFile(Buffer.from(parts.join('')))
      expect(file.codeLines().map(({ length }) => length)).toEqual(file.lines().map(({ length }) => length))
      expect(file.bodyLines()).toHaveLength(file.lines().length)
    }),
    { seed: 9, numRuns: 500 },
  )
})

it('edits a file without touching the bytes of its other lines', () => {
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom<string>('a', '\xe9', ''), { minLength: 1 }),
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom('', '\xef\xbb\xbf'),
      fc.nat(),
      (lines, lineEnd, bom, position) => {
        const at = position % lines.length
        const save = (some: string[]): Buffer => Buffer.from(bom + [...some, 'last'].join(lineEnd), 'latin1')
        expect(applyEdits(save(lines), [{ path: 'f', line: at + 1, deleteLines: 1, text: 'x\ny\n' }])).toEqual(
          save(lines.toSpliced(at, 1, 'x', 'y')),
        )
      },
    ),
    { seed: 10 },
  )
})

it('gets through text on which a careless pattern would backtrack for ever', () => {
  const file = new SourceFile(
    Buffer.from(`char *s = "${'word '.repeat(50)}\\\nmore";\nstruct ${'AB() '.repeat(60)}+;\nint last;\n`),
  )
  expect([file.essence(), outlineOf(file).names().has('last')]).toEqual([expect.stringContaining('int last;'), true])
})

it('reads a guard and an include that are spelled with trigraphs', () => {
  const file = new SourceFile(Buffer.from('??=ifndef A_H\n??=define A_H\n??=include "b.h"\n??=endif\n'))
  expect([file.guard().macro, file.includes()[0]?.spelling]).toEqual(['A_H', 'b.h'])
})

it('follows a chain of #elif of any length, and refuses nesting without end', () => {
  const chain = new SourceFile(Buffer.from(`#if A\n${'#elif B\n'.repeat(50_000)}int x;\n#endif\n`))
  expect(chain.branchesAt(50_002).map((branch) => conditionOf(branch).length)).toEqual([100_001])
  expect(new SourceFile(Buffer.from('#if A\n'.repeat(50_000))).defect?.reason).toContain('nests conditionals')
})

// Work that grew with the square of the size would take hours on these.
it('gets through any short run of tokens, repeated to a large file', () => {
  const tokens = [
    '/*',
    '*/',
    '//',
    '"',
    "'",
    '\\',
    '\n',
    ' ',
    '(',
    ')',
    '<',
    '[',
    '{',
    '}',
    ';',
    ',',
    '::',
    '1',
    'a',
    'A_H',
  ]
  const words = ['#if ', '#ifndef ', '#define ', '#elif ', '#endif', '#include ', 'R"(', 'enum ', 'struct ', 'embed']
  const run = fc
    .array(fc.constantFrom(...tokens, ...words), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join(''))
  fc.assert(
    fc.property(run, run, (opening, repeated) => {
      const file = new SourceFile(Buffer.from(opening + repeated.repeat(200_000 / repeated.length)))
      for (const read of [file.includes, file.embeds, file.guard, file.essence, file.identifiers]) read()
      outlineOf(file).names()
      expect(file.code).toHaveLength(file.text.length)
    }),
    { seed: 16, numRuns: 40 },
  )
})

it('keeps the outline of a file whose include ends a long chain of #elif', async () => {
  const content = Buffer.from(`#if A\n${'#elif B\n'.repeat(20_000)}#include <b.h>\n#endif\n`)
  const tree = new Tree(await Repository.open(new TestRepository().root), new Map([['a.h', { content }]]))
  expect(new Files(tree).includes('a.h').map(({ spelling, branches }) => [spelling, branches.length])).toEqual([
    ['b.h', 1],
  ])
})

it('takes no name and no brace from a literal, and loses none after one', () => {
  const sourceOf = (...lines: string[]) => new SourceFile(Buffer.from(lines.join('\n')))
  const file = sourceOf(
    '#pragma push_macro("SAVED")',
    `static_assert(is('"', kept), "needs QUOTED \\`,
    '{ SPLICED");',
    'void f() { say(R"(RAW {',
    ')", after); }',
  )
  expect([...file.identifiers()].filter((name) => /^[A-Z]{2}|kept|after/.test(name))).toEqual([
    'SAVED',
    'kept',
    'after',
  ])
  expect(file.unquoted()).toHaveLength(file.text.length)
  expect(file.braces().strays).toEqual([])
  expect(sourceOf(`f('"', "a b");`).essence()).not.toBe(sourceOf(`f('"', "a  b");`).essence())
})
