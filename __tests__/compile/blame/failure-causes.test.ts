import { expect, it } from '@jest/globals'
import { FAILURE_CAUSES } from '../../../src/compile/blame/failure-causes.js'
import { LIMITS } from '../../../src/limits/index.js'
import type { SkipKind } from '../../../src/model/skip.js'
import { describeCauses } from '../../support/cause-samples.js'
import { countingCompiler } from '../../support/counting-compiler.js'
import { header, outline, review, reviewPartly, TestRepository, type Files } from '../../support/repository.js'

const skips = (kind: SkipKind, says: string) => ({ gaps: [kind], says, isSkipped: true })
const finds = (severity: string, at: string) => ({ finds: [`${severity} not-self-contained ${at}`] })

const SWITCHES = Array.from({ length: LIMITS.defineGuesses + 1 }, (_, index) => `LIB_MODE_${index}`)
/** A type is named under more switches of the build than are tried. */
const MODES: Files = {
  'CMakeLists.txt': `project(l C)\nadd_definitions(${SWITCHES.map((name) => `-D${name}`).join(' ')})\n`,
  'modes.h': header(...SWITCHES.flatMap((name) => [`#ifdef ${name}`, `widget *for_${name}(void);`, '#endif'])),
}
const usingModes = (...lines: string[]): Files => ({
  'a.h': header(...lines, 'widget *make(void);', '#include "modes.h"'),
})

const forRiscV = (include: string) => ({
  base: {
    'src/cpu.h': header('#if ARCH_RISCV', '#include "riscv/flags.h"', '#endif'),
    'src/riscv/flags.h': header('enum { FLAG_VECTOR };'),
  },
  change: { 'src/riscv/grain.h': header(include, 'static inline int wanted(void) { return FLAG_VECTOR; }') },
})

/** No machine has the C library for this target. */
const firmware = (line: string) => ({
  base: { Makefile: 'CC = arm-nolibc-eabi-gcc\nfw.elf: main.o\n\t$(CC) -o $@ $^\n' },
  change: { 'src/dma.h': header('#include <string.h>', line) },
})

const includingOldFault = (folder: string) => ({
  base: { 'include/api.h': header('#define KIND 1'), [`${folder}/options.h`]: header('enum { kind = KIND };') },
  change: { [`${folder}/socket.h`]: header('#include "options.h"', 'int open_socket(void);') },
})

const UNSUPPORTED = 'const int core = __builtin_of_a_later_release();'
const underLatestStandard = (...lines: string[]): Files => ({
  'CMakeLists.txt': 'project(l CXX)\nset(CMAKE_CXX_STANDARD 20)\n',
  'a.hpp': header(...lines),
})
const OLD_GCC = ['--compiler', countingCompiler('gcc version 9.1.0').program]

const configured = (...lines: string[]): Files => ({
  'CMakeLists.txt':
    'project(l C)\nexecute_process(COMMAND probe OUTPUT_VARIABLE WORD)\nconfigure_file(conf.h.in conf.h)\n',
  'conf.h.in': '#define L_WORD @WORD@\n',
  'a.h': header('#include "conf.h"', ...lines),
})

describeCauses(FAILURE_CAUSES, {
  'skips a header that rejects a guessed value': {
    base: configured(),
    change: configured('#if L_WORD + 0 != 64', '#error too narrow', '#endif'),
    ...skips('generated', 'needs a value in `conf.h`'),
    cause: 'guessed-value',
  },
  'fails a missing include beside a guessed value': {
    base: configured(),
    change: configured('int dump(FILE *);'),
    ...finds('error', 'a.h:3'),
    unlike: ['guessed-value', 'base-gave-no-verdict', 'forced-include', 'written-for-gcc'],
  },
  'skips a template': {
    change: { 'a.h': header('#cmakedefine HAVE_X') },
    ...skips('generated', 'a template that the build fills in'),
    cause: 'template',
  },
  'skips a module': {
    change: { 'a.hpp': header('import tools;') },
    ...skips('module', 'imports a C++ module'),
    cause: 'module',
  },
  'skips a header for another platform, by its includer': {
    base: { 'm.c': '#ifdef __APPLE__\n#include "a.h"\n#endif\n' },
    change: { 'a.h': header('CFStringRef name(void);') },
    ...skips('platform', 'another platform (__APPLE__)'),
    cause: 'other-platform',
  },
  'skips Microsoft keywords': {
    change: { 'a.h': header('__declspec(dllexport) int a(void);') },
    ...skips('platform', 'another platform (__declspec)'),
    cause: 'other-platform',
  },
  'skips a header of OpenCL': {
    base: { 'k.cl': '#include "a.h"\n' },
    change: { 'a.h': header('float4 shade(float4);') },
    ...skips('language', 'included only by'),
    cause: 'other-language',
  },
  'skips a header that demands a define': {
    change: { 'a.h': header('#ifndef BOARD', '#error choose a board', '#endif') },
    ...skips('define', 'fails at an #error in a.h, which depends on `BOARD`'),
    cause: 'error-directive',
  },
  'skips a header whose define has a value that only the build knows': {
    base: {
      'CMakeLists.txt':
        'project(l C)\nexecute_process(COMMAND probe OUTPUT_VARIABLE T)\nadd_definitions(-DLIB_REAL=${T})\n',
    },
    change: { 'a.h': header('extern LIB_REAL *half(LIB_REAL *, LIB_REAL);', 'enum { size = sizeof(LIB_REAL *) };') },
    ...skips('define', 'needs `LIB_REAL`, which the build defines'),
    cause: 'define-of-build',
  },
  'fails all of those in a header that compiled before': {
    base: { 'k.cl': '#include "a.hpp"\n', 'a.hpp': header() },
    change: { 'a.hpp': header('import tools; __declspec(dllexport) int a(@NAME@);', 'int b();', '#error never') },
    ...finds('error', 'a.hpp:2'),
    unlike: ['template', 'module', 'other-platform', 'other-language', 'error-directive'],
  },
  'fails a macro that the build does not define': {
    base: { 'CMakeLists.txt': 'project(l C)\nadd_definitions(-DLIB_SLOTS=4)\n' },
    change: { 'a.h': header('extern int slots[LIB_SLOT_COUNT];') },
    ...finds('error', 'a.h:2'),
    unlike: ['define-of-build', 'unused-part', 'sample-text', 'like-its-neighbours'],
  },

  'only warns where the base could not be compiled': {
    base: { 'a.h': header('#include "/dev/zero"') },
    change: { 'a.h': header('int a(void) int;') },
    ...finds('warning', 'a.h:2'),
    gaps: ['aborted', 'api'],
    cause: 'base-gave-no-verdict',
  },
  'says so when the compiler is too old for the standard that the build asks for': {
    base: underLatestStandard(UNSUPPORTED),
    change: underLatestStandard(UNSUPPORTED, 'int a();'),
    args: OLD_GCC,
    ...skips('compiler', 'needs C++20, for which gcc 9.1.0 is too old'),
    cause: 'compiler-too-old',
  },
  'does not blame a compiler that took the base': {
    base: underLatestStandard(),
    change: underLatestStandard(UNSUPPORTED),
    args: OLD_GCC,
    ...finds('error', 'a.hpp:2'),
    unlike: ['compiler-too-old'],
  },
  'only warns where the limit left defines untried': {
    base: MODES,
    change: usingModes(),
    ...finds('warning', 'a.h:2'),
    gaps: ['limit', 'api'],
    cause: 'search-cut-short',
  },
  'fails whatever the limit where the base needed no define': {
    base: { ...MODES, ...usingModes('typedef int widget;') },
    change: usingModes(),
    ...finds('error', 'a.h:2'),
    unlike: ['search-cut-short'],
  },
  'only warns of a size that may hold on the machine of the build': {
    ...firmware('_Static_assert(sizeof(void *) == 4, "");'),
    ...finds('warning', 'src/dma.h:3'),
    says: 'Makefile builds it for `arm-nolibc-eabi`',
    gaps: ['compiler'],
    cause: 'cross-compiled',
  },
  'fails an unknown type on any machine': {
    ...firmware('word start(void);'),
    ...finds('error', 'src/dma.h:3'),
    unlike: ['cross-compiled'],
  },
  'only warns of an unknown name in a folder for another platform': {
    base: { 'm.c': '' },
    change: { 'src/win/a.h': header('HANDLE a(void);') },
    ...finds('warning', 'src/win/a.h:2'),
    says: 'the word `win`',
    gaps: ['platform', 'api'],
    cause: 'platform-word',
  },
  'fails a syntax error in that folder': {
    base: { 'm.c': '' },
    change: { 'src/win/a.h': header('int a(void)\nint b(void);') },
    ...finds('error', 'src/win/a.h:2'),
    unlike: ['platform-word'],
  },
  'fails a missing include whatever the name of the file': {
    base: { 'm.c': '' },
    change: { 'src/mac.h': header('int dump(FILE *);') },
    ...finds('error', 'src/mac.h:2'),
  },
  'only warns of a name that arrives in the branch for its platform': {
    ...forRiscV('#include "../cpu.h"'),
    ...finds('warning', 'src/riscv/grain.h:3'),
    gaps: ['platform'],
    cause: 'platform-word',
  },
  'fails a header for another platform that never includes what it uses': {
    ...forRiscV(''),
    ...finds('error', 'src/riscv/grain.h:3'),
  },

  'only warns of a new header that relies on its includer as its neighbours do': {
    base: { 'lib/a.h': header('id a(void);'), 'lib/b.h': header('id b(void);'), 'id.h': header('typedef int id;') },
    change: { 'lib/c.h': header('id c(void);'), 'all.h': header('#include "id.h"', '#include "lib/c.h"') },
    ...finds('warning', 'lib/c.h:2'),
    says: 'Most headers in its folder',
    cause: 'like-its-neighbours',
  },
  'only warns of a new private header whose errors are old ones of a header that it includes': {
    ...includingOldFault('src'),
    ...finds('warning', 'src/socket.h:2'),
    says: 'The error is in src/options.h',
    cause: 'old-fault-of-included',
  },
  'fails a new public header that includes a header with an old fault': {
    ...includingOldFault('include'),
    ...finds('error', 'include/socket.h:2'),
    unlike: ['old-fault-of-included'],
  },
  'only warns where the build forces the missing header in': {
    base: { Makefile: 'CFLAGS += -include src/prefix.h\n', 'src/prefix.h': header('typedef unsigned u32;') },
    change: { 'src/a.h': header('u32 a(void);') },
    ...finds('warning', 'src/a.h:2'),
    says: 'Makefile force-includes it',
    cause: 'forced-include',
  },
  'only warns of what looks like a fragment that nothing includes yet': {
    change: { 'jumps.h': '#undef NEXT\ngoto *table[0];\n' },
    finds: ['warning missing-guard jumps.h:1', 'warning not-self-contained jumps.h:2'],
    cause: 'unused-part',
  },
  'only warns of a table that nothing includes yet': {
    change: { 'colors.h': 'COLOR(red, 1)\nCOLOR(green, 2)\n' },
    finds: ['warning missing-guard colors.h:1', 'warning not-self-contained colors.h:1'],
    cause: 'unused-part',
  },
  'only warns of test data': {
    change: { 'tests/data/invalid.h': header('this is not C') },
    ...finds('warning', 'tests/data/invalid.h:2'),
    cause: 'sample-text',
  },
  'only warns of what gcc compiles, where nothing names a compiler': {
    change: { 'a.h': header('static inline int outer(void) { int inner(void) { return 1; } return inner(); }') },
    ...finds('warning', 'a.h:2'),
    cause: 'written-for-gcc',
  },
})

it.each<[string, Files, Files, string]>([
  ['Objective-C', {}, { 'a.h': header('@interface View', '@end') }, 'Objective-C'],
  ['a link out of the repository', {}, { 'a.h': { link: '../outside.h' } }, 'a symbolic link to no file'],
])('skips a header for %s, with the remedy', async (_, base, change, reason) => {
  const report = await reviewPartly(base, change)
  expect(report).toMatchObject({
    verdict: 'pass',
    headers: [{ status: 'skipped', reason: expect.stringContaining(reason), remedy: expect.stringMatching(/\w/) }],
  })
})

it('groups skips by cause, and says in the verdict when nothing was checked', async () => {
  const { stdout } = await TestRepository.with({})
    .write({ 'a.h': header('#include <windows.h>'), 'b.h': header('#include <windows.h>') })
    .cli(['check'])
  expect(stdout).toContain('not checked: a.h and b.h: each is for another platform')
  expect(stdout).toContain('coverage is partial: none of the 2 headers could be checked')
})

it('does not take a header for a part because a test includes it after its own code', async () => {
  const base = { 'tests/t.c': 'typedef int id;\n#include "a.h"\n', 'include/a.h': header() }
  const report = await review(base, { 'include/a.h': header('id next(void);') })
  expect(outline(report)).toEqual(['error not-self-contained include/a.h:2'])
})

it('judges a header that has Objective-C only under a condition as C', async () => {
  const text = header('#ifdef __OBJC__', '@class View;', '#endif', 'int a(void)', 'int b(void);')
  expect(outline(await reviewPartly({ 'm.c': '' }, { 'a.h': text }))).toEqual(['error not-self-contained a.h:5'])
})

it.each(['a"b.h', 'a\nb.h'])('reports %j, a name that no #include can spell', async (name) => {
  const report = await reviewPartly({}, { [name]: header('int a(void);') })
  expect(report).toMatchObject({ coverage: 'partial', findings: [{ rule: 'not-checked', path: name }] })
  expect(report.findings[0]?.message).toContain('cannot be written in an `#include`. Rename it')
})

it("gives a private header the mark that the library's sources get from another", async () => {
  const guarded = (line: string): string =>
    header('#ifndef __LIB_BUILD', '#error This header is internal.', '#endif', line)
  const base = {
    'include/lib.h': header('int lib(void);'),
    'src/platform.h': header('#define __LIB_BUILD 1'),
    'src/table.h': guarded('int table(void);'),
    'src/table.c': '#include "platform.h"\n#include "table.h"\n',
  }
  expect(await review(base, { 'src/table.h': guarded('int table(int);') })).toMatchObject({ verdict: 'pass' })
  expect(await review(base, { 'src/table.h': guarded('int table(int;') })).toMatchObject({ verdict: 'fail' })
})
