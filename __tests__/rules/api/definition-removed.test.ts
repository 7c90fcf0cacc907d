import { describeApiRule, lines } from '../../support/api-cases.js'

const source = (...rest: string[]): string =>
  lines('#include "lib.h"', 'int ring_open(int n) { return n; }', ...rest, '')
const body = (name: string): string => `int ${name}(int n) { return n - 1; }`
const cpp = (...rest: string[]): string => lines('#include "lib.hpp"', ...rest, '')

describeApiRule('definition-removed', {
  'reports an overload and a constructor, but no private function, when only a source changes': {
    both: {
      'include/lib.hpp': '#pragma once\nclass Ring { void tidy(); public: Ring(); int put(int); int put(char); };\n',
    },
    base: {
      'src/ring.cpp': cpp(
        'Ring::Ring() {}',
        'void Ring::tidy() {}',
        'int Ring::put(int) { return 1; }',
        'int Ring::put(char) { return 2; }',
      ),
    },
    head: { 'src/ring.cpp': cpp('int Ring::put(int) { return 1; }') },
    finds: ['abi Ring::Ring', 'abi Ring::put'],
    level: 'warning',
  },
  'passes definitions that moved to a macro, a platform branch, an alias or assembly': {
    isC: true,
    both: {
      'include/lib.h':
        '#pragma once\nint ring_open(int), ring_drain(int), fill(int), start(int), spin(int), gone(int);\n',
    },
    base: { 'src/ring.c': source(...['ring_drain', 'fill', 'start', 'spin', 'gone'].map(body)) },
    head: {
      'src/ring.c': source('int start(int) __attribute__((alias("ring_open")));'),
      'src/steps.c': '#include "lib.h"\n#define STEP(name) int ring_##name(int n) { return n; }\nSTEP(drain)\n',
      'src/windows.c': `#include "lib.h"\n#ifdef _WIN32\n${body('fill')}\n#endif\n`,
      'src/spin.S': '.globl spin\nspin: ret\n',
      'NEWS.md': 'Removed gone.\n',
    },
    finds: 'abi gone',
  },
})
