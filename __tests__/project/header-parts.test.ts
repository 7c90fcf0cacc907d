import { expect, it } from '@jest/globals'
import { partRoleOf } from '../../src/project/header-parts.js'
import { header } from '../support/repository.js'
import { openProject } from './build-files/open-project.js'

it('takes a header that warns without the macro of its includer for a fragment, and no other that warns', async () => {
  const warnsWithout = (macro: string): string =>
    header(`#ifdef ${macro}`, 'word read(void);', '#else', '#warning "not like this"', '#endif')
  const project = await openProject({
    'chip.h': '#ifndef CHIP_H\n#define CHIP_H\n#include "common.h"\n#include "fast.h"\n#endif\n',
    'common.h': warnsWithout('CHIP_H'),
    'fast.h': warnsWithout('NDEBUG'),
  })
  expect(['common.h', 'fast.h'].map((path) => partRoleOf(project, path)?.hosts)).toEqual([['chip.h'], undefined])
})
