import { expect, it } from '@jest/globals'
import type { Decision } from '../../src/commands/reduce.js'
import { header, TestRepository } from '../support/repository.js'

const SOURCE =
  '#include "on.h"\n#include "t.h"\n#include <stdio.h>\n#include <string.h>\n#include <time.h>\n#ifdef LOGS\nFILE *log_file;\n#endif\nid n;\n'
const FILES = {
  '.headerproof.yml': 'configurations: [{name: plain}, {name: logging, defines: [LOGS]}]\n',
  'on.h': header('#define WIDE 1'),
  't.h': header('#ifdef WIDE', 'typedef long id;', '#else', 'typedef int id;', '#endif'),
  'a.c': SOURCE.replace('<time.h>', '<time.h> // IWYU pragma: keep'),
}

it('says why each include stays, and writes only when asked', async () => {
  const repository = TestRepository.with(FILES)
  const { stdout } = await repository.cli(['reduce', 'a.c'])
  expect(stdout.split('\n').slice(0, 5)).toEqual([
    'a.c:1: "on.h" stays: without it under plain, the conditional at t.h:2 goes the other way',
    expect.stringContaining('a.c:2: "t.h" stays: without it under plain: unknown type name'),
    expect.stringContaining('a.c:3: <stdio.h> stays: without it under logging'),
    'a.c:4: <string.h> is not needed',
    'a.c:5: <time.h> stays: an IWYU pragma keeps it',
  ])
  expect([stdout, repository.read('a.c')]).toEqual([expect.stringContaining('\n-#include <string.h>\n'), FILES['a.c']])
  await repository.cli(['reduce', 'a.c', '--write'])
  expect(repository.read('a.c')).toBe(FILES['a.c'].replace('#include <string.h>\n', ''))
})

it('keeps the includes that a file compiles without, but would mean something else without', async () => {
  const repository = TestRepository.with({
    'posix.h': header('#ifdef __sun', '#define __EXTENSIONS__', '#endif'),
    'quiet.h': header('#define NDEBUG'),
    'api.h': header('extern "C" int run();'),
    'width.h': header('template <class T> struct Width { static const int value = 1; };'),
    'wide.h': header('#include "width.h"', 'template <> struct Width<long> { static const int value = 8; };'),
    'plugin.h': header('int enrol();', 'static int enrolled = enrol();'),
    'spare.h': header('int spare();'),
    'a.cpp': `${['posix', 'quiet', 'api', 'width', 'wide', 'plugin', 'spare'].map((name) => `#include "${name}.h"\n`).join('')}#include <assert.h>\nint run() { assert(0); return Width<long>::value; }\n`,
  })
  const { includes } = await repository.json<{ includes: Decision[] }>('reduce', 'a.cpp')
  const reasons = Object.fromEntries(includes.map(({ include, reason }) => [include, reason]))
  expect(reasons).toMatchObject({
    '"posix.h"': expect.stringContaining('`__EXTENSIONS__` is no longer defined'),
    '"quiet.h"': expect.stringContaining('`NDEBUG` is no longer defined'),
    '"api.h"': expect.stringContaining('`run` gets another symbol'),
    '"wide.h"': expect.stringContaining('Width<long>'),
    '"plugin.h"': expect.stringContaining('`enrolled` is no longer initialised'),
    '"spare.h"': undefined,
  })
})
