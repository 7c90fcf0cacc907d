import { describeRule } from '../support/file-cases.js'

describeRule('not-idempotent', {
  'adds a guard in the style of the neighbours': {
    base: { 'src/b.h': '#ifndef LIB_B_H_\n#define LIB_B_H_\n#endif  // LIB_B_H_\n' },
    change: { 'src/a.h': '// Points.\n\nstruct p { int x; };\n' },
    finds: ['error src/a.h:3'],
    fixed: {
      'src/a.h': '// Points.\n\n#ifndef LIB_A_H_\n#define LIB_A_H_\n\nstruct p { int x; };\n\n#endif  // LIB_A_H_\n',
    },
  },
  'finds a definition after the guard with gcc': {
    change: { 'a.h': '#ifndef A_H\n#define A_H\n#endif\nstruct p { int x; };\n' },
    finds: ['error a.h:4'],
    says: 'inside the include guard',
    args: ['--compiler', 'gcc'],
  },
  'calls a guard that never was there preexisting': {
    base: { 'a.h': 'struct p { int x; };\n' },
    change: { 'a.h': 'struct q { int x; };\nstruct p { int x; };\n' },
    finds: ['preexisting a.h:1'],
  },
  'passes a header that opens what another closes': {
    base: {
      'begin.h': '',
      'end.h': '#undef OPEN\n',
      'a.h': '#pragma once\n#include "begin.h"\nint a(void);\n#include "end.h"\n',
    },
    change: { 'begin.h': '#ifdef OPEN\n#error nested\n#endif\n#define OPEN\n' },
  },
  'passes an unguarded header of prototypes': { change: { 'a.h': 'int a(void);\n' } },
})
