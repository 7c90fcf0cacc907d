import { spawnSync } from 'node:child_process'
import { expect, it } from '@jest/globals'
import fc from 'fast-check'
import { applyEdits } from '../../../src/project/edits/edits.js'
import { declaredNames } from '../../../src/project/scan/declared-names.js'
import { SourceFile } from '../../../src/project/scan/source-file.js'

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
          stdout.match(/\bx\d+\.h/g) ?? [],
        )
      },
    ),
    { seed: 8, numRuns: 60 },
  )
})

it('keeps every line and column, whatever the bytes', () => {
  const soup = fc.array(
    fc.constantFrom('/*', '*/', '//', '"', "'", '\\', '\n', '#if', '#endif', '#else', 'R"(', ')"', 'é', '{', '}', ' '),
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
  expect([file.essence(), declaredNames(file).has('last')]).toEqual([expect.stringContaining('int last;'), true])
})
