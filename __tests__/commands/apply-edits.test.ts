import { spawnSync } from 'node:child_process'
import { expect, it } from '@jest/globals'
import { header, TestRepository } from '../support/repository.js'

it('keeps a source compiling when fixes that are sound alone would break it together', async () => {
  const repository = TestRepository.with({
    'a.hpp': header('#include <map>', 'int a();'),
    'b.hpp': header('#include <map>', 'int b();'),
    'main.cpp': '#include "a.hpp"\n#include "b.hpp"\nstd::map<int, int> table;\n',
  })
  expect((await repository.check('--all', '--fix')).findings).toEqual([])
  expect([repository.read('a.hpp'), repository.read('main.cpp')]).toEqual([
    header('int a();'),
    expect.stringContaining('#include <map>'),
  ])
  expect(spawnSync('g++', ['-fsyntax-only', repository.path('main.cpp')]).status).toBe(0)
})
