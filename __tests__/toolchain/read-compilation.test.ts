import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from '@jest/globals'
import { header, outline, scratchFolder, TestRepository, whereIs } from '../support/repository.js'

it('gives through libclang the findings that clang itself gives', async () => {
  const launcher = path.join(scratchFolder(), 'clang')
  fs.writeFileSync(launcher, `#!/bin/sh\nexec ${whereIs('clang')} "$@"\n`, { mode: 0o755 })
  const repository = TestRepository.with({
    '.headerproof.yml': 'flags: [-Wshadow]\n',
    'include/base.hpp': header(
      '#include <vector>',
      '#define SAME(x) x',
      'template <class T> int size(T x) { return 0; }',
    ),
    'include/macro.hpp': header('#include "base.hpp"', 'SAME(', '  std::vector<int>) all();'),
    'include/use.hpp': header('#include "base.hpp"', 'inline int use() { return size(1); }'),
    'include/twice.hpp': 'int twice();\n',
  }).write({
    'include/base.hpp': header('#define SAME(x) x', 'template <class T> int size(T x) { return x.size(); }'),
    'include/twice.hpp': 'struct Twice {};\nint twice();\n',
    'include/shadow.hpp': header('inline int f(int a) { { int a = 1; return a; } }'),
  })
  const [byLibrary, byProgram] = [
    await repository.check('--compiler', 'clang'),
    await repository.check('--compiler', launcher),
  ]
  expect(outline(byLibrary, 'breaks-dependent', 'not-idempotent', 'header-warning')).toHaveLength(4)
  expect(byLibrary.findings).toEqual(byProgram.findings)
})

it('reports the other errors of a header where clang gives one no place', async () => {
  const repository = TestRepository.with({ '.headerproof.yml': 'flags: [-std=gnu++20]\n' }).write({
    'include/lib.hpp': header('Missing first();', 'inline void second() { struct Local { void take(auto) {} }; }'),
  })
  const { findings } = await repository.check()
  expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([
    { rule: 'not-self-contained', line: 2 },
  ])
})

it('reads the bodies of templates for the MSVC target', async () => {
  const repository = TestRepository.with({
    '.headerproof.yml': 'configurations:\n  - { name: windows, target: x86_64-pc-windows-msvc }\n',
  }).write({
    'include/good.hpp': header('template <class T> int good(T value) { return value.size(); }'),
    'include/bad.hpp': header('template <class T> int bad(T) { Buffer buffer; return buffer.size(); }'),
  })
  const { findings } = await repository.check()
  expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([{ path: 'include/bad.hpp', line: 2 }])
})
