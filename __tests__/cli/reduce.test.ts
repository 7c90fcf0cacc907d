import { expect, it } from '@jest/globals'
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
