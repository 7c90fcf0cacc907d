import { describe, expect, it } from '@jest/globals'
import fc from 'fast-check'
import { header, outline, review, reviewPartly, TestRepository } from '../../../support/repository.js'

const DECLARATIONS = [
  'namespace l { inline namespace v1 { struct Doc { int n ; virtual ~ Doc ( ) ; } ; } }',
  'void put ( int ) ;',
  'void put ( const char * text , long n = 3 ) ;',
  'template < class T , int N = 2 > struct Ring { T slots [ N ] ; Ring < T , N > copy ( ) const ; } ;',
  'template < class T > auto twice ( T x ) -> decltype ( x + x ) ;',
  'typedef struct { union { int i ; float f ; } ; struct { char a : 2 ; } bits ; } value ;',
  'enum { FIRST = 1 , SECOND } ;',
  'enum { THIRD = 7 } ;',
  'enum class Mode : char { Read , Write } ;',
  'extern struct { int x ; } state ;',
  'constexpr auto pick = [ ] ( int a ) { return a ; } ;',
  'class Box { public : explicit Box ( int ) ; friend bool operator == ( Box , Box ) ; private : int n_ = 1 ; } ;',
  '\n#define LIMIT ( 1 << 4 )\n',
]

it('sees no change in a header that is reordered and reformatted', async () => {
  const repository = TestRepository.with({ 'include/lib.hpp': header(...DECLARATIONS) })
  const order = fc.shuffledSubarray(DECLARATIONS, { minLength: DECLARATIONS.length })
  await fc.assert(
    fc.asyncProperty(
      order,
      fc.infiniteStream(fc.constantFrom(' ', '\t ', ' /* c */ ', ' \\\n')),
      async (declarations, gaps) => {
        const text = declarations.join('\n').replace(/(?<!#define) /g, () => String(gaps.next().value))
        const report = await repository.write({ 'include/lib.hpp': header(text) }).check()
        expect([report.findings, report.bump, report.headers[0]?.interface]).toEqual([[], 'patch', 'unchanged'])
      },
    ),
    { seed: 11, numRuns: 8, endOnFailure: true },
  )
})

describe('a side that does not compile', () => {
  const [lacking, whole] = [
    header('std::string name(std::size_t);'),
    header('#include <string>', 'std::string name(std::size_t);'),
  ]

  it('invents no change when only an include is missing, on either side', async () => {
    expect(
      outline(
        await review({ 'include/a.hpp': lacking }, { 'include/a.hpp': whole }),
        'symbol-added',
        'function-signature-changed',
      ),
    ).toEqual([])
    const report = await review({ 'include/a.hpp': whole }, { 'include/a.hpp': lacking })
    expect([report.findings.filter(({ impact }) => impact), report.bump]).toEqual([[], 'patch'])
  })

  it('is said not to be compared', async () => {
    const report = await reviewPartly(
      { 'include/a.h': header('int a(void);', 'int b(') },
      { 'include/a.h': header('int c(void);') },
    )
    expect(report).toMatchObject({
      findings: [],
      headers: [{ interface: 'not-compared' }],
      unchecked: [
        { kind: 'api', reason: expect.stringContaining('at the base, libclang fails at the end of the header') },
      ],
    })
  })
})

it('tells a change once, however many headers show it, and says which interfaces changed', async () => {
  const base = {
    'include/a.h': header('#include "../src/t.h"'),
    'include/b.h': header('#include "a.h"'),
    'include/c.h': header('int c(void);'),
    'src/t.h': header('int t(void);'),
  }
  const report = await review(base, { 'src/t.h': header(), 'include/c.h': header('int c();') }, '--exhaustive')
  expect(outline(report)).toEqual(['error function-removed src/t.h:1'])
  expect(report.headers.map((one) => one.interface)).toEqual(['changed', 'changed', 'unchanged', undefined])
})

it('is not misled by parsing many base headers as one', async () => {
  const base = {
    'include/a.h': header('#define HAVE_A 1', 'int shared(void);'),
    'include/b.h': header('#ifndef HAVE_A', 'int fallback(void);', '#endif'),
    'include/c.h': header('int shared(void);', 'int c(void);'),
    'include/d.h': header('int d(void);'),
  }
  const change = {
    'include/a.h': `${base['include/a.h']}int more(void);\n`,
    'include/b.h': header('#ifndef HAVE_A', '#endif'),
    'include/c.h': header('int c(void);'),
    'include/d.h': header('int d(int);'),
  }
  expect((await review(base, change)).findings.map(({ impact, symbol }) => `${impact ?? ''} ${symbol ?? ''}`)).toEqual([
    'source fallback',
    'source shared',
    'source d',
    'addition more',
  ])
})

it('keeps an accepted break in the report and the bump, and accepts no other', async () => {
  const base = {
    '.headerproof.yml': 'accept:\n  - symbol: a\n    reason: It never worked\n',
    'include/a.h': header('int a(void);', 'long b(int);'),
  }
  const report = await review(base, { 'include/a.h': header() })
  expect([report.bump, report.findings.map(({ severity, symbol, accepted }) => [severity, symbol, accepted])]).toEqual([
    'major',
    [
      ['error', 'b', undefined],
      ['notice', 'a', 'It never worked'],
    ],
  ])
})

it('makes a notice of breaking what was never released', async () => {
  const repository = TestRepository.with({
    '.headerproof.yml': 'released: v*\n',
    'include/a.h': header('int old(void);'),
  })
  repository.git('tag', 'v1.0')
  repository.commit({
    'include/a.h': header('int old(void);', 'long fresh(int);'),
    'include/b.h': header('int b(void);'),
  })
  const { findings } = await repository.write({ 'include/a.h': header(), 'include/b.h': null }).check()
  expect(findings.map(({ severity, symbol }) => `${severity} ${symbol ?? ''}`)).toEqual([
    'error old',
    'notice fresh',
    'notice b.h',
  ])
})

describe('configurations', () => {
  const config =
    'configurations:\n  - name: plain\n    compiler: gcc\n  - name: wide\n    defines: [WIDE]\n    standard: c11\n  - name: arm\n    target: armv7-none-eabi\n'
  const text = (wide: string, field: string): string =>
    header('#ifdef WIDE', wide, '#endif', `struct s { ${field} n; };`)

  it('say under which a finding holds', async () => {
    const report = await review(
      { '.headerproof.yml': config, 'include/a.h': text('int w(void);', 'long') },
      { 'include/a.h': text('', 'long long') },
    )
    expect(
      report.findings
        .filter(({ rule }) => rule !== 'field-type-changed')
        .map(({ rule, configurations }) => [rule, configurations]),
    ).toEqual([
      ['function-removed', ['wide']],
      ['type-size-changed', ['arm']],
    ])
    expect(report.findings[0]?.message).toContain('Holds under wide only.')
  })
})
