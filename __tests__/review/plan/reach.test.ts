import { describe, expect, it } from '@jest/globals'
import type { Report } from '../../../src/model/report.js'
import { header, outline, review, reviewPartly, type Files } from '../../support/repository.js'

const CORE = '#include "core.hpp"'
const core = (...lines: string[]): Files => ({ 'include/api.hpp': header(), 'src/core.hpp': header(...lines) })
const others = (count: number, ...lines: string[]): Files =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`src/p${n}.hpp`, header(CORE, ...lines, `int p${n}();`)]))
const broken = ({ findings }: Report): (string | undefined)[] =>
  findings.filter(({ rule }) => rule === 'breaks-dependent').map(({ message }) => /breaks (\S+?):/.exec(message)?.[1])
const compiled = ({ headers }: Report): string[] =>
  headers.flatMap(({ path, reached }) => (reached === false ? [] : path))

describe('a dependent that the change cannot reach', () => {
  it('is not compiled, while the user of a removed name is', async () => {
    const base = {
      ...others(4),
      ...core('int gone();'),
      'src/z.hpp': header(CORE, 'inline int z() { return gone(); }'),
    }
    const report = await review(base, core('int added();'))
    expect([compiled(report), broken(report)]).toEqual([['src/core.hpp', 'src/z.hpp'], ['src/z.hpp']])
  })

  it.each([
    ['that it calls', 'int decode();', 'inline int z(Box box) { return box.decode(); }'],
    [
      'that a template calls for it',
      'int decode();',
      '#include "call.hpp"\ninline int z(Box box) { return call(box); }',
    ],
    [
      'that the standard library calls for it',
      'void lock(); void unlock();',
      '#include <mutex>\ninline void z(Box box) { std::lock_guard<Box> held(box); }',
    ],
  ])('is compiled if its class loses a member %s', async (_, member, user) => {
    const base = {
      ...others(3, 'int take(Box box);'),
      ...core(`struct Box { ${member} int width(); };`),
      'src/call.hpp': header('template <class T> int call(T t) { return t.decode(); }'),
      'src/z.hpp': header(CORE, user),
    }
    const report = await review(base, core('struct Box { int width(); };'))
    expect([compiled(report).includes('src/p0.hpp'), report.verdict]).toEqual([member.includes('lock'), 'fail'])
  })

  it('is compiled if the new name clashes with one of its library includes', async () => {
    const base = { ...others(4, '#include <stddef.h>'), ...core(), 'src/z.hpp': header('#include <time.h>', CORE) }
    const report = await review(base, core('extern int clock;'))
    expect([compiled(report), broken(report)]).toEqual([['src/core.hpp', 'src/z.hpp'], ['src/z.hpp']])
  })

  it.each([
    ['a word of the new line', '#define count 1', ['src/z.hpp']],
    ['the condition on a type that it uses', '#define NO_ID', ['src/z.hpp']],
    ['something else in the header', '#define NO_TAG', []],
  ])('is compiled only if its macro decides the change: %s', async (_, define, expected) => {
    const lines = ['#ifndef NO_ID', 'typedef int id;', '#endif', '#ifndef NO_TAG', 'typedef int tag;', '#endif']
    const base = { ...others(3), ...core(...lines), 'src/z.hpp': header(define, CORE) }
    const report = await reviewPartly(base, core(...lines, 'id added(int count);'))
    expect([compiled(report).slice(1), broken(report)]).toEqual([expected, expected])
  })
})

describe('a member function with a new name', () => {
  const slice = (...members: string[]): Files => core('struct Slice { int size() const;', ...members, '};')

  it('leaves coverage full beside a header that cannot be compiled and only uses a namesake', async () => {
    const base = {
      ...slice(),
      'src/db.hpp': header(CORE, 'struct Db { void compact(Slice begin, Slice end); };'),
      'src/log.hpp': header('#include <windows.h>', '#include "db.hpp"', 'void log(Db &, char *end);'),
    }
    expect(outline(await review(base, slice('const char *end() const;')))).toEqual([])
  })

  it('is found to break an heir, an overload and a template that tests for it', async () => {
    const base = {
      ...slice(),
      'src/heir.hpp': header(CORE, 'int end(int);', 'struct Heir : Slice { int last() { return end(1); } };'),
      'src/get.hpp': header(CORE, 'Slice get();'),
      'src/call.hpp': header('#include "get.hpp"', 'inline int call() { return get().size(); }'),
      'src/trait.hpp': header(
        CORE,
        'template <class T> char has(decltype(T().end()) *);',
        'template <class T> long has(...);',
      ),
      'src/use.hpp': header('#include "trait.hpp"', 'static_assert(sizeof(has<Slice>(0)) == sizeof(long), "");'),
    }
    const report = await review(base, slice('const char *end() const;', 'int size(int = 0) const;'))
    expect(broken(report).sort()).toEqual(['src/call.hpp', 'src/heir.hpp', 'src/use.hpp'])
  })
})

describe('each cause is diagnosed once', () => {
  it('lets dependents wait for a touched header that fails by itself', async () => {
    const report = await review({ ...others(4), ...core() }, core('FILE *added();'))
    expect([outline(report), report.notes]).toEqual([
      ['error not-self-contained src/core.hpp:2'],
      [
        'src/core.hpp does not compile, so 4 files that include it were not checked. Fix its errors, and run the check again.',
      ],
    ])
  })

  it('makes that a gap if the change could break them in another way', async () => {
    const base = { ...others(4, 'typedef id own_id;'), ...core('typedef int id;') }
    expect((await reviewPartly(base, core('FILE *added();'))).unchecked).toMatchObject([
      { path: 'src/core.hpp', kind: 'blocked' },
    ])
  })

  it('does not wait for an error that is switched to a warning', async () => {
    const base = {
      ...core('typedef int id;'),
      'src/z.hpp': header('#include <stdio.h>', CORE, 'id z();'),
      '.headerproof.yml': 'rules: { not-self-contained: warning }\n',
    }
    expect(broken(await review(base, core('FILE *added();')))).toEqual(['src/z.hpp'])
  })

  it('reports a broken dependent, and not those that include it', async () => {
    const base = {
      ...others(4, '#include "a.hpp"', 'id again();'),
      ...core('typedef int id;', 'int gone();'),
      'src/a.hpp': header(CORE, 'inline int a() { return gone(); }'),
    }
    expect(broken(await review(base, core('typedef long id;')))).toEqual(['src/a.hpp'])
  })
})

const NEEDS: Record<string, { before: string; after: string; supplier: string; user: string }> = {
  'a macro calls assert': {
    before: '#define CHECK(x) ((void)(x))',
    after: '#define CHECK(x) assert(x)',
    supplier: '#include <assert.h>',
    user: 'inline void z(int v) { CHECK(v > 0); }',
  },
  'a template needs a complete type': {
    before: 'template <class T> struct Own { T *p; ~Own() {} };',
    after: 'template <class T> struct Own { T *p; ~Own() { static_assert(sizeof(T) > 0, ""); } };',
    supplier: 'struct Impl { int v; };',
    user: 'struct Impl; inline void z(Impl *i) { Own<Impl> o{i}; }',
  },
  'a function returns by value': {
    before: 'struct Item; const Item &find(int);',
    after: 'struct Item; Item find(int);',
    supplier: 'struct Item { int v; };',
    user: 'void use(const Item &); inline void z() { use(find(1)); }',
  },
  'a template calls a function of its argument': {
    before: 'struct Key {}; template <class T> int code(T) { return 0; }',
    after: 'struct Key {}; template <class T> int code(T t) { return hash_of(t); }',
    supplier: 'int hash_of(Key);',
    user: 'inline int z() { return code(Key()); }',
  },
}

/** So many includes that their includer is not among the users that get a compile each. */
const HEAVY: Files = {
  'src/heavy.hpp': header('#if 0', ...Array.from({ length: 200 }, (_, n) => `#include <none${n}>`), '#endif'),
}

describe.each([
  ['one of a few users', ''],
  ['a user in a joint unit', '#include "heavy.hpp"'],
])('no neighbour supplies a new need of %s', (_, include) => {
  it.each(Object.entries(NEEDS))('%s', async (_, { before, after, supplier, user }) => {
    const base = {
      ...HEAVY,
      ...others(2),
      ...core(before),
      'src/a.hpp': header(CORE, supplier),
      'src/z.hpp': header(CORE, include, user),
    }
    const everywhere = {
      ...base,
      'include/api.hpp': header(),
      '.headerproof.yml': 'public: [src]\nrules: { api: off }\n',
    }
    expect(broken(await review(everywhere, core(after)))).toEqual(['src/z.hpp'])
  })
})

describe('a source that a header includes', () => {
  const library = (includer: string, text: string): Files => ({
    'include/lib.hpp': header(`#include "${includer}"`),
    [`include/${includer}`]: '#include "impl.cpp"\n',
    'include/impl.cpp': `${text}\n`,
  })

  it.each(['impl.h', 'impl.inc'])('is compiled and compared as header text, through %s', async (includer) => {
    const base = library(includer, 'inline int f() { return 1; }')
    const slip = await review(base, library(includer, 'inline int f() { return nope; }'))
    expect(slip.findings).toMatchObject([{ severity: 'error', path: 'include/impl.cpp', line: 1 }])
    const renamed = await review(base, library(includer, 'inline int g(int) { return 1; }'))
    expect(outline(renamed)).toEqual(['error function-removed include/impl.cpp:1'])
  })
})
