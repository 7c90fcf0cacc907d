import { expect, it } from '@jest/globals'
import type { Report } from '../../../../src/model/report.js'
import { header, TestRepository } from '../../../support/repository.js'

const fixesIn = ({ findings }: Report): boolean[] =>
  findings.filter(({ rule }) => rule === 'unused-include').map(({ fix }) => fix !== undefined)

it('offers no fix, and applies none, that would silently change a dependent', async () => {
  const unused = header('#include "wide.hpp"', 'int a();')
  const repository = TestRepository.with({
    'width.hpp': header('template <class T> struct Width { static const int value = 1; };'),
    'wide.hpp': header(
      '#include "width.hpp"',
      '#define WIDE(T) template <> struct Width<T> { static const int value = 8; }',
      'WIDE(long);',
    ),
    'a.hpp': header('int a();'),
    'b.cpp': '#include "width.hpp"\n#include "a.hpp"\nint b() { return Width<long>::value; }\n',
  })
  repository.write({ 'a.hpp': unused })
  expect(fixesIn(await repository.check())).toEqual([false])
  await repository.check('--fix')
  expect(repository.read('a.hpp')).toBe(unused)
})

it('offers a fix that every dependent is proved to bear', async () => {
  const repository = TestRepository.with({
    't.h': header('typedef int id;'),
    'a.h': header('int a(void);'),
    'b.c': '#include "a.h"\nint b(void) { return a(); }\n',
  }).write({ 'a.h': header('#include "t.h"', 'int a(void);') })
  expect(fixesIn(await repository.check())).toEqual([true])
})
