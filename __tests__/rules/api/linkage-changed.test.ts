import { describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('linkage-changed', {
  'reports a lost extern "C"': { base: 'extern "C" int f(int);', head: 'int f(int);', finds: 'abi f' },
  'reports a C header that stops offering extern "C"': {
    isC: true,
    base: '#ifdef __cplusplus\nextern "C"\n#endif\nint f(int);',
    head: 'int f(int);',
    finds: 'abi f',
  },
  'reports another symbol name': {
    isC: true,
    base: 'int f(int);',
    head: 'int f(int) __asm__("f_v2");',
    finds: 'abi f',
  },
  'reports a calling convention': {
    isC: true,
    base: 'int f(int);',
    head: '__attribute__((preserve_most)) int f(int);',
    finds: 'abi f',
  },
  'reports a function that is now defined here': {
    isC: true,
    base: 'int f(int);',
    head: 'static inline int f(int x) { return x; }',
    finds: 'abi f',
  },
  'reports hidden visibility': {
    isC: true,
    base: 'int f(int);',
    head: '__attribute__((visibility("hidden"))) int f(int);',
    finds: 'abi f',
  },
  'reports a thread-local variable': { base: 'extern int e;', head: 'extern thread_local int e;', finds: 'abi e' },
  'passes a body that moved out of the class': {
    base: 'struct S { int f() { return 1; } };',
    head: 'struct S { int f(); }; inline int S::f() { return 1; }',
  },
  'passes an export attribute': {
    isC: true,
    base: 'int f(int);',
    head: '__attribute__((visibility("default"))) extern int f(int);',
  },
  'passes a C header that starts to offer extern "C"': {
    isC: true,
    base: 'int f(int);',
    head: '#ifdef __cplusplus\nextern "C"\n#endif\nint f(int);',
  },
  'passes an extern "C" that an included header lacked': {
    base: {
      'a.c': '#include "lib.h"\n',
      'include/lib.h': '#pragma once\n#include "text.h"\n#ifdef __cplusplus\nextern "C" {\n}\n#endif\n',
      'include/text.h': '#pragma once\nint length(void);\n',
    },
    head: {
      'include/text.h':
        '#pragma once\n#ifdef __cplusplus\nextern "C" {\n#endif\nint length(void);\n#ifdef __cplusplus\n}\n#endif\n',
    },
  },
  'passes an extern "C" in a C header that a C++ header includes': {
    base: {
      'src/text.c': '#include "text.h"\n',
      'src/text.h': '#pragma once\nint length(void);\n',
      'include/lib.hpp': '#pragma once\n#include "../src/text.h"\n',
    },
    head: {
      'src/text.h': '#pragma once\n#ifdef __cplusplus\nextern "C"\n#endif\nint length(void);\n',
    },
  },
  'reports C inline functions that no longer link': {
    isC: true,
    base: lines('static inline int a(void) { return 1; }', 'static inline int b(void) { return 1; }'),
    head: lines('inline int a(void) { return 1; }', 'extern inline int b(void) { return 1; }'),
    finds: ['source a', 'source b'],
    failsToLink: true,
  },
  'passes a C inline function with an external definition': {
    isC: true,
    both: { 'src/lib.c': '#include "lib.h"\nextern inline int a(void);\n' },
    base: 'static inline int a(void) { return 1; }',
    head: 'inline int a(void) { return 1; }',
  },
})
