import { describe, expect, it } from '@jest/globals'
import { describeRule } from '../support/file-cases.js'
import { header, outline, review, type Files } from '../support/repository.js'

const LICENCE = '// Copyright the authors.\n// Free to use.\n// No warranty.\n'

describeRule('not-self-contained', {
  'tells each missing header once, and adds it among its kind': {
    change: {
      'a.hpp': header(
        '#include <map>',
        '',
        'std::map<int, std::string> a();',
        'std::string b();',
        'std::vector<int> c();',
      ),
    },
    finds: ['error a.hpp:4', 'error a.hpp:6'],
    says: 'Add `#include <string>`',
    fixed: {
      'a.hpp': header(
        '#include <map>',
        '#include <string>',
        '#include <vector>',
        '',
        'std::map<int, std::string> a();',
        'std::string b();',
        'std::vector<int> c();',
      ),
    },
  },
  'does the same with gcc': {
    change: { 'a.hpp': header('struct A { std::string a;', 'std::string b() { return a; } };') },
    finds: ['error a.hpp:2'],
    says: 'Add `#include <string>`',
    args: ['--compiler', 'gcc'],
  },
  'spells a project include as the project does': {
    base: { 'include/l/u.h': header('struct u { int n; };'), 'include/l/s.h': header('struct s { int n; };') },
    change: { 'include/l/e.h': header('#include <l/u.h>', 'struct e { struct u u; struct s s; };') },
    finds: ['error include/l/e.h:3'],
    fixed: { 'include/l/e.h': header('#include <l/s.h>', '#include <l/u.h>', 'struct e { struct u u; struct s s; };') },
  },
  'finds a missing <stdbool.h>, though C23 would not need it': {
    base: { 'a.c': '#include "a.h"\n' },
    change: { 'a.h': header('bool ready(void);') },
    finds: ['error a.h:2'],
    says: '<stdbool.h>',
  },
  'finds a call of an undeclared C function with gcc': {
    base: { 'a.c': '#include "a.h"\n' },
    change: { 'a.h': header('static inline int n(char *s) { return strlen(s); }') },
    finds: ['error a.h:2'],
    says: '<string.h>',
    args: ['--compiler', 'gcc'],
  },
  'points at the include that leads to an error in an old header': {
    base: { 'old.h': header('int dump(FILE *);') },
    change: { 'a.h': header('int a(void);', '#include "old.h"') },
    finds: ['error a.h:3'],
    says: 'in old.h:2',
  },
  'leaves an error to the changed header that has it': {
    change: { 'a.h': header('#include "b.h"'), 'b.h': header('int dump(FILE *);') },
    finds: ['error b.h:2'],
  },
  'tells a syntax error once': {
    change: { 'a.hpp': header('struct A { int a', 'int b;', '') },
    finds: ['error a.hpp:2'],
  },
  'corrects a misspelt include': {
    base: { 'types.h': header('typedef int id;') },
    change: { 'a.h': header('#include "tyeps.h"', 'id a(void);') },
    finds: ['error a.h:2'],
    fixed: { 'a.h': header('#include "types.h"', 'id a(void);') },
  },
  'reports a header that was not committed': {
    base: { 'include/l/b.h': header('int b(void);') },
    change: { 'include/l/a.h': header('#include <l/forgotten.h>') },
    finds: ['error include/l/a.h:2'],
    says: 'was it committed',
  },
  'calls an old failure preexisting, however often it recurs': {
    base: { 'a.h': header('int dump(FILE *);') },
    change: { 'a.h': header('int load(FILE *);', 'int dump(FILE *);') },
    finds: ['preexisting a.h:2'],
  },
  'finds a new failure beside an old one': {
    base: { 'a.hpp': header('std::string a();') },
    change: { 'a.hpp': header('std::string a();', 'std::vector<int> b();') },
    finds: ['error a.hpp:3', 'preexisting a.hpp:2'],
  },
  'finds a new syntax error behind an old one of the same words': {
    base: { 'a.hpp': header('int a = 1 +;') },
    change: { 'a.hpp': header('int a = 1 +;', 'const int b = 2 *;') },
    finds: ['error a.hpp:3', 'preexisting a.hpp:2'],
  },
  'only warns of a header that always leant on its includers': {
    base: { 'a.h': header('int dump(FILE *);'), 'a.c': '#include <stdio.h>\n#include <stdint.h>\n#include "a.h"\n' },
    change: { 'a.h': header('int dump(FILE *);', 'uint8_t b(void);') },
    finds: ['warning a.h:3', 'preexisting a.h:2'],
  },
  'compiles a header that offers extern "C" as C++ too': {
    base: { 'a.c': '#include "a.h"\n' },
    change: {
      'include/a.h': header(
        '#ifdef __cplusplus',
        'extern "C" {',
        '#endif',
        'int copy(int new);',
        '#ifdef __cplusplus',
        '}',
        '#endif',
      ),
    },
    finds: ['error include/a.h:5'],
    says: 'as C++',
  },
  'holds a header to the standard that the build names': {
    base: { 'CMakeLists.txt': 'set(CMAKE_CXX_STANDARD 14)\n' },
    change: { 'a.hpp': header('#include <optional>', 'std::optional<int> a();') },
    finds: ['error a.hpp:3'],
  },
  'reports an error in a part on its own line': {
    base: { 'op.h': header('enum op {', '#define OP(n) OP_##n,', '#include "ops.def"', '};'), 'ops.def': 'OP(A)\n' },
    change: { 'ops.def': 'OP(A)\nOP(A)\n' },
    finds: ['error ops.def:2'],
    says: 'within op.h',
  },
  'does not take a file name for evidence of a part': {
    base: { 'box.hpp': header('template <class T> struct Box { T get(); };') },
    change: { 'box-inl.hpp': header('template <class T> T Box<T>::get() { return {}; }') },
    finds: ['error box-inl.hpp:2'],
  },
  'passes a table that a source includes': {
    base: { 'a.c': '#define ROW(n) n,\nint rows[] = {\n#include "rows.inc"\n};\n', 'rows.inc': 'ROW(1)\n' },
    change: { 'rows.inc': 'ROW(1)\nROW(2)\n' },
  },
  'passes a part that is IWYU private': {
    base: { 'all.h': header('typedef int id;', '#include "part.h"'), 'part.h': header() },
    change: { 'part.h': header('// IWYU pragma: private, include "all.h"', 'id next(void);') },
  },
  'takes a define that the build gives': {
    base: { 'CMakeLists.txt': 'add_definitions(-DLIB_API= -DLIB_SLOTS=4)\n' },
    change: { 'a.h': header('LIB_API int a(void);', 'extern int slots[LIB_SLOTS];') },
  },
  'takes a define that the build gives and that selects an include': {
    base: {
      'CMakeLists.txt': 'set(PLATFORM LIB_POSIX)\nadd_compile_definitions(${PLATFORM})\n',
      'port.h': header('#if defined(LIB_POSIX)', '#include "port_posix.h"', '#endif'),
      'port_posix.h': header('typedef int lock;'),
    },
    change: { 'a.h': header('#include "port.h"', 'lock *make(void);') },
  },
  'reports an include that only another platform makes': {
    change: { 'a.h': header('#ifdef _WIN32', '#include <stdio.h>', '#endif', 'int dump(FILE *);') },
    finds: ['error a.h:5'],
  },
  'passes a header whose includer supplies its types': {
    change: {
      'set.h': header('struct set { key first; };'),
      'zip.c': 'typedef char *key;\n#include "set.h"\n',
    },
  },
  'passes extensions that an includer asks the C library for': {
    change: {
      'a.h': header('#include <dlfcn.h>', 'void show(Dl_info *);'),
      'a.c': '#define _GNU_SOURCE\n#include "a.h"\n',
    },
  },
  'finds the header that typeid needs': {
    change: { 'a.hpp': header('inline const char *name() { return typeid(int).name(); }') },
    finds: ['error a.hpp:2'],
    says: 'Add `#include <typeinfo>`',
  },
  'finds the header that placement new needs, with gcc': {
    change: { 'a.hpp': header('inline void make(void *at) { new (at) int; }') },
    args: ['--compiler', 'gcc'],
    finds: ['error a.hpp:2'],
    says: 'Add `#include <new>`',
  },
  'follows a rename that also renames what the header declares': {
    base: {
      'src/old.h': `${LICENCE}typedef struct OldTimer\n{\n  uint64_t rate;\n} OldTimer;\n#define OLD_STATE OldTimer t;\n`,
    },
    change: {
      'src/old.h': null,
      'src/new.h': `${LICENCE}typedef struct NewTimer\n{\n  uint64_t rate;\n} NewTimer;\n#define NEW_STATE NewTimer t;\n`,
    },
    finds: ['preexisting src/new.h:6'],
  },
  'passes an unguarded inline part that includes its own host': {
    base: { 'm.hpp': header('struct M { int size(); };', '#include "m.inl"'), 'm.inl': '' },
    change: { 'm.inl': '#include "m.hpp"\ninline int M::size() { return 1; }\n' },
  },
  'does not take a header for a part because one file includes it inside a namespace': {
    base: {
      'odd.hpp': header('#include <string>', 'namespace odd {', '#include "a.hpp"', '}'),
      'plain.cpp': '#include "a.hpp"\n',
      'a.hpp': header(),
    },
    change: { 'a.hpp': header('std::string name();') },
    finds: ['error a.hpp:2'],
  },
  'takes a prelude from the configuration': {
    base: { '.headerproof.yml': 'paths:\n  - match: src\n    prelude: <stdio.h>\n' },
    change: { 'src/a.h': header('int dump(FILE *);') },
  },
  'maps a search folder from the command line': {
    base: { 'x/t.h': header('typedef int id;'), 'y/t.h': header('#error wrong') },
    change: { 'y/z/a.h': header('#include <t.h>', 'id a(void);') },
    args: ['--', '-Ix'],
  },
  'is silenced by a comment that names it': {
    change: { 'a.h': header('int dump(FILE *); // headerproof: ignore not-self-contained') },
  },
  'is not silenced by a comment that names another rule': {
    change: { 'a.h': header('int dump(FILE *); // headerproof: ignore missing-guard') },
    finds: ['error a.h:2'],
  },
  'does not borrow a spelling that works only from another folder': {
    base: { 'include/l/t.h': header('typedef int id;'), 'include/l/u.h': header('#include "t.h"') },
    change: { 'include/l/sys/a.h': header('id a(void);') },
    finds: ['error include/l/sys/a.h:2'],
    says: '#include "l/t.h"',
  },
  'does not copy the spelling of an example': {
    base: { 't.h': header('typedef int id;'), 'examples/e.c': '#include <t.h>\n' },
    change: { 'a.h': header('id a(void);') },
    finds: ['error a.h:2'],
    says: '#include "t.h"',
  },
  'passes an unguarded table that a source includes among its code': {
    base: { 'a.c': 'struct row { int n; };\n#include "rows.def"\n' },
    change: { 'rows.def': 'struct row rows[] = {{1}};\n' },
  },
})

describe('a new need in a header that leant on its includers before', () => {
  const task = (...lines: string[]): Files => ({ 'include/task.h': header('tick_t now(void);', ...lines) })
  const base = (includes: string): Files => ({
    ...task(),
    'include/os.h': header('typedef int tick_t;'),
    'src/task.c': `${includes}#include "os.h"\n#include "task.h"\n`,
    'src/os.c': '#include "task.h"\n',
  })

  it.each([
    ['error', 'an includer lacks it too', ''],
    ['warning', 'the includers provide it', '#include <stdio.h>\n'],
  ])('is of severity %s if %s', async (severity, _, includes) => {
    const report = await review(base(includes), task('int dump(FILE *to);'))
    expect(outline(report, 'not-self-contained')).toContain(`${severity} not-self-contained include/task.h:3`)
  })
})

it('finds the include for a C parameter that has only a type', async () => {
  const { findings } = await review(
    { 'a.c': '#include "a.h"\n', 'a.h': header() },
    { 'a.h': header('size_t b(uint8_t);') },
  )
  expect(findings.flatMap(({ fix }) => fix?.edits.map(({ text }) => text.trim()) ?? []).sort()).toEqual([
    '#include <stddef.h>',
    '#include <stdint.h>',
  ])
})
