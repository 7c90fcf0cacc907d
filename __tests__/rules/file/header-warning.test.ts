import { expect, it } from '@jest/globals'
import { describeRule } from '../../support/file-cases.js'
import { header, outline, review } from '../../support/repository.js'

const compares = (name: string): string => `static inline int ${name}(int at, unsigned size) { return at < size; }`
const flags = (list: string) => ({ '.headerproof.yml': `flags: [${list}]\n` })
const FAULTY = { 'include/a.h': header(compares('fits')) }

const WITHOUT_SET_UP = {
  base: {
    'CMakeLists.txt': 'project(a C)\nadd_compile_options(-Wall -Wundef -Werror)\n',
    'include/a.h': header('#if OLD_SWITCH', '#endif'),
  },
  change: {
    'include/a.h': header('#if OLD_SWITCH', '#endif', '#if NEW_SWITCH', '#endif'),
    'include/b.h': header('int visit(struct node *);'),
    'include/c.h': header(
      'static int helper(void) { return 0; }',
      'static const int limit = 1;',
      '#warning "going away"',
    ),
  },
  finds: ['warning include/a.h:4', 'warning include/b.h:2'],
  says: '-Wundef',
}

describeRule('header-warning', {
  "takes the compiler's defaults and the build's flags, but for what comes of compiling a header alone": WITHOUT_SET_UP,
  'does the same with gcc': { ...WITHOUT_SET_UP, args: ['--compiler', 'gcc'] },
  'reports a new warning, but not an old one that moved or whose line was edited': {
    base: { ...flags('-Wextra'), 'include/a.h': header(compares('old'), 'int a(void);', compares('other')) },
    change: {
      'include/a.h': header(compares('fresh'), 'int b(void);', compares('old'), 'int a(void);', compares('renamed')),
      'include/b.h': header('#include "a.h"'),
    },
    finds: ['warning include/a.h:2'],
    says: '-Wsign-compare',
  },
  'is an error only where the flags make it one': {
    base: flags('-std=c99, -pedantic-errors, -Wextra'),
    change: { 'include/a.h': header('typedef int id;', 'typedef int id;', compares('fits')) },
    finds: ['error include/a.h:3', 'warning include/a.h:4'],
  },
  'honours -Wno-error': {
    base: flags('-Wextra, -Werror, -Wno-error=sign-compare'),
    change: FAULTY,
    finds: ['warning include/a.h:2'],
  },
  'takes the flags of a named configuration': {
    base: { '.headerproof.yml': 'configurations: [{name: lax}, {name: strict, flags: [-Wextra]}]\n' },
    change: FAULTY,
    finds: ['warning include/a.h:2'],
    says: 'under strict only',
  },
  'reports what only the C++ clients of a C header get': {
    base: flags('-Wold-style-cast'),
    change: {
      'include/a.h': header(
        '#ifdef __cplusplus',
        'extern "C" int a(void);',
        '#endif',
        'static inline int b(long n) { return (int)n; }',
      ),
    },
    finds: ['warning include/a.h:5'],
    says: 'in C++',
  },
  'passes a warning that the header silences, or that no flag asks for': {
    base: flags('-Wextra, -Wno-unused-parameter'),
    change: {
      'include/a.h': header(
        '#pragma GCC diagnostic push',
        '#pragma GCC diagnostic ignored "-Wsign-compare"',
        compares('fits'),
        '#pragma GCC diagnostic pop',
      ),
      'include/b.h': header('static inline int b(int unused) { return 0; }'),
    },
  },
})

it('takes the flags of the command line, and names one that the compiler does not know', async () => {
  const report = await review({}, FAULTY, '--', '-Wextra', '-Wmisspelt', '-Werror')
  expect(outline(report)).toEqual(['error header-warning include/a.h:2'])
  expect(report.notes).toEqual([expect.stringContaining('`-Wmisspelt`')])
})

it('does not repeat the error of a fragment as a warning', async () => {
  const part = (...lines: string[]) => ({
    'include/part.h': header('// IWYU pragma: private, include "lib.h"', 'int kept(void);', ...lines),
  })
  const report = await review({ 'include/lib.h': header('#include "part.h"'), ...part() }, part('FILE *added(void);'))
  expect(outline(report)).toEqual(['error not-self-contained include/part.h:4'])
})
