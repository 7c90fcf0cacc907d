import { describe, expect, it } from '@jest/globals'
import type { Report } from '../../../src/model/report.js'
import { header, review, TestRepository, type Files } from '../../support/repository.js'

const library = (...lines: string[]): Files => ({ 'include/lib.hpp': header(...lines) })
const client = (...lines: string[]): string => ['#include <lib.hpp>', ...lines, ''].join('\n')
const breaks = ({ findings }: Report): string[] =>
  findings
    .filter(({ impact }) => impact === 'source')
    .map(({ severity, rule, symbol = '' }) => `${severity} ${rule} ${symbol}`)

// No generated use has the label that this macro needs.
const BEFORE = library('#define LIB_TRY(call) if (!(call)) goto fail')
const AFTER = library('#define LIB_TRY(call) if (!(call)) goto cleanup')
const CALLER = client('int run(int n) {', 'LIB_TRY(n);', 'return 0;', 'fail: return 1;', '}')

describe('a client of the base', () => {
  it('shows a break although the change edits it to match', async () => {
    const edited = CALLER.replace('fail', 'cleanup')
    const report = await review({ ...BEFORE, 'tests/run.cpp': CALLER }, { ...AFTER, 'tests/run.cpp': edited })
    expect([report.bump, ...breaks(report)]).toEqual(['major', 'error breaks-client LIB_TRY'])
    expect(report.findings[0]).toMatchObject({
      path: 'include/lib.hpp',
      message: expect.stringContaining('tests/run.cpp:3'),
    })
  })

  it('shows it when the change deletes it, and can be accepted', async () => {
    const accept = { '.headerproof.yml': 'accept: [{ symbol: "LIB_TRY", reason: planned }]\n' }
    const report = await review(
      { ...BEFORE, ...accept, 'examples/run.cpp': CALLER },
      { ...AFTER, 'examples/run.cpp': null },
    )
    expect([report.verdict, ...breaks(report)]).toEqual(['pass', 'notice breaks-client LIB_TRY'])
  })

  it('may be a project that is checked out beside the code', async () => {
    const config = { '.headerproof.yml': 'clients: [downstream, absent]\n', '.gitignore': 'downstream\n' }
    const report = await TestRepository.with({ ...BEFORE, ...config })
      .write({ ...AFTER, 'downstream/src/run.cpp': CALLER })
      .check()
    expect(breaks(report)).toEqual(['error breaks-client LIB_TRY'])
    expect(report.notes).toEqual([expect.stringContaining('`absent`')])
  })

  it('does not repeat what the comparison reports', async () => {
    const base = { ...library('int f();', 'int g();'), 'tests/a.cpp': client('int n = g();') }
    expect(breaks(await review(base, library('int f();')))).toEqual(['error function-removed g'])
  })
})

describe('no break', () => {
  it.each<[string, string[], string[], string[]]>([
    [
      'a test of an internal function',
      ['namespace detail { int help(int); }', 'template <class T> int f(T t) { return detail::help(t); }'],
      ['namespace detail { int help(int, int); }', 'template <class T> int f(T t) { return detail::help(t, 0); }'],
      ['int n = f(detail::help(1));'],
    ],
    [
      'a friend that reads a private member',
      ['class Box { friend struct Test; int width; public: int area(); };'],
      ['class Box { friend struct Test; int side; public: int area(); };'],
      ['struct Test { int peek() { return Box().width; } };'],
    ],
    [
      'a test that leaned on an include of the header',
      ['#include <stdio.h>', 'int f(int);'],
      ['int f(int, int = 0);'],
      ['int n = f(puts(""));'],
    ],
    ['a test that takes the address of a function', ['int f(int);'], ['int f(int, int = 0);'], ['int (*p)(int) = f;']],
    [
      'a test that pins a value',
      ['constexpr int limit = 1;'],
      ['constexpr int limit = 2;'],
      ['static_assert(limit == 1, "");'],
    ],
    ['a test that never compiled here', ['int f(int);'], ['int f(long);'], ['int n = f(FROM_THE_BUILD);']],
  ])('%s', async (_, before, after, lines) => {
    expect(breaks(await review({ ...library(...before), 'tests/a.cpp': client(...lines) }, library(...after)))).toEqual(
      [],
    )
  })
})
