import { expect, it } from '@jest/globals'
import { header, outline, TestRepository } from '../../support/repository.js'

const TEMPLATE = 'include/kit.h.in'
const template = (...lines: string[]): string => header('#define KIT_VERSION "@PROJECT_VERSION@"', ...lines)
const kit = (): TestRepository =>
  TestRepository.with({
    'CMakeLists.txt': `project(kit VERSION 1.0 LANGUAGES C)\nconfigure_file(${TEMPLATE} include/kit.h)\n`,
    [TEMPLATE]: template('int kit_start(void);', 'int kit_stop(void);'),
  })

it('tells of a generated header on the lines of its template', async () => {
  const report = await kit()
    .write({ [TEMPLATE]: template('int kit_stop(void);') })
    .check()
  expect(outline(report)).toEqual([`error function-removed ${TEMPLATE}:3`])
  expect(report.headers).toMatchObject([
    { path: TEMPLATE, interface: 'changed', standIns: [expect.stringMatching(/kit\.h$/)] },
  ])
})

it('fixes the template, and writes no generated header', async () => {
  const repository = kit().write({
    [TEMPLATE]: template('int kit_start(void);', 'int kit_stop(void);', 'int kit_dump(FILE *to);'),
  })
  expect(outline(await repository.check('--fix'))).toEqual([])
  expect(repository.read(TEMPLATE)).toMatch(/#include <stdio\.h>[^]*@PROJECT_VERSION@/)
  expect(repository.git('status', '--porcelain')).toBe(`M ${TEMPLATE}`)
})
