import { describeApiRule } from '../../support/api-cases.js'
import { header } from '../../support/repository.js'

describeApiRule('macro-removed', {
  'only warns of the answer of a configure check': {
    isC: true,
    both: { 'CMakeLists.txt': 'project(l C)\nset(LOCALE 1)\nconfigure_file(include/lib.h.in include/lib.h)\n' },
    base: { 'include/lib.h.in': '#pragma once\n#define LIB_HAVE_LOCALE @LOCALE@\nint lib(void);\n' },
    head: { 'include/lib.h.in': '#pragma once\nint lib(void);\n' },
    finds: 'source LIB_HAVE_LOCALE',
    level: 'warning',
    isGenerated: true,
  },
  'reports a macro': {
    isC: true,
    base: '#define LIB_MAX 3\nint v(void);',
    head: 'int v(void);',
    finds: 'source LIB_MAX',
  },
  'reports one that is now taken back': {
    isC: true,
    base: '#define LIB_MAX 3',
    head: '#define LIB_MAX 3\n#undef LIB_MAX',
    finds: 'source LIB_MAX',
  },
  'passes one that never outlived the header': {
    isC: true,
    base: '#define STEP(x) x\nint v(void);\n#undef STEP',
    head: 'int v(void);',
  },
  'passes one that became an enumerator': { isC: true, base: '#define LIB_MAX 3', head: 'enum { LIB_MAX = 3 };' },
  'passes one that became a function': {
    isC: true,
    base: '#define twice(x) (2 * (x))',
    head: 'static inline int twice(int x) { return 2 * x; }',
  },
  'passes one that moved to an included header': {
    isC: true,
    base: { 'include/lib.h': header('#define LIB_MAX 3') },
    head: { 'include/lib.h': header('#include "max.h"'), 'include/max.h': header('#define LIB_MAX 3') },
  },
  'passes one that is marked internal': {
    isC: true,
    base: '#define LIB_DETAIL_CAT(a) a\nint v(void);',
    head: 'int v(void);',
  },
  'reports a constant whose name only holds such a word, and says why it is softened': {
    isC: true,
    base: '#define LIB_INTERNAL_FAULT 2\nint v(void);',
    head: 'int v(void);',
    finds: 'source LIB_INTERNAL_FAULT',
    says: 'only a warning, because the word INTERNAL in its name',
  },
  'softens what reads like a feature test': {
    isC: true,
    base: '#ifdef __GNUC__\n#define LIB_PURE __attribute__((pure))\n#endif\nLIB_PURE int v(void);',
    head: 'int v(void);',
    finds: 'source LIB_PURE',
    says: 'only a notice, because it reads like a feature test',
  },
})
