import { expect, it } from '@jest/globals'
import { header, TestRepository } from '../support/repository.js'

it('rewrites every spelling of an include, and writes only when asked', async () => {
  const repository = TestRepository.with({
    'include/l/old.h': header(),
    'include/l/fresh.h': header(),
    'include/l/a.h': header('#  include "old.h" // Why.'),
    'src/b.c': '#include <stdio.h>\r\n#include <l/old.h>\r\n',
    'src/old.h': header(),
    'src/c.c': '#include "old.h"\n',
  })
  const args = ['include/l/old.h', 'include/l/fresh.h', '<stdio.h>']
  expect(await repository.json('replace', ...args)).toMatchObject({
    files: ['include/l/a.h', 'src/b.c'],
    written: false,
  })
  expect(repository.git('status', '--porcelain')).toBe('')
  await repository.cli(['replace', ...args, '--write'])
  expect([repository.read('include/l/a.h'), repository.read('src/b.c')]).toEqual([
    header('#  include "fresh.h"', '#  include <stdio.h> // Why.'),
    '#include <stdio.h>\r\n#include <l/fresh.h>\r\n',
  ])
})
