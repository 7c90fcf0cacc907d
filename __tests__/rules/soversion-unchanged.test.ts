import { expect, it } from '@jest/globals'
import { describeRule } from '../support/file-cases.js'
import { header, outline, TestRepository } from '../support/repository.js'

const cmake = (soversion: number) => ({
  'CMakeLists.txt': `project(lib C)
add_library(lib SHARED lib.c)
target_include_directories(lib PUBLIC include)
set_target_properties(lib PROPERTIES SOVERSION ${soversion})
`,
})
const [SMALL, GROWN] = ['struct options { int level; };', 'struct options { int level, limit; };']
const lib = (...lines: string[]) => ({ 'include/lib.h': header(...lines) })
const BASE = { ...cmake(1), ...lib(SMALL, 'int stop(void);'), 'lib.c': 'int stop(void) { return 0; }\n' }

describeRule(
  'soversion-unchanged',
  {
    'reports a new layout on the line of the soversion': {
      change: lib(GROWN, 'int stop(void);'),
      finds: ['warning CMakeLists.txt:4'],
      says: 'The ABI of `options` breaks, but the soversion of `lib` is still 1.',
    },
    'reports a function that leaves the library': {
      change: { ...lib(SMALL), 'lib.c': 'int other;\n' },
      finds: ['warning CMakeLists.txt:4'],
    },
    'passes a function that only leaves the header, and a new one': { change: lib(SMALL, 'int start(void);') },
    'passes a raised soversion': { change: { ...cmake(2), ...lib(GROWN, 'int stop(void);') } },
  },
  BASE,
)

it('compares with the latest release', async () => {
  const repository = TestRepository.with(BASE)
  const messages = async (...lines: string[]): Promise<string[]> =>
    (await repository.write(lib(...lines, 'int stop(void);')).check()).findings
      .filter(({ rule }) => rule === 'soversion-unchanged')
      .map(({ message }) => message)
  repository.git('tag', 'v1.0.0')
  repository.commit(lib(SMALL, 'struct fresh { int a; };', 'int stop(void);'))
  expect(await messages(SMALL, 'struct fresh { long a[2]; };')).toEqual([])
  expect(await messages(GROWN)).toEqual([expect.stringContaining('is still 1, as in v1.0.0')])

  repository.commit({ ...BASE, ...cmake(2) })
  const report = await repository.write(lib(GROWN, 'int stop(void);')).check()
  expect(outline(report)).toEqual(['warning type-size-changed include/lib.h:2'])
})
