import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('broken-guard', {
  'corrects an #ifdef': {
    change: { 'a.h': '#ifdef A_H\n#define A_H\nint a(void);\n#endif\n' },
    finds: ['error a.h:1'],
    fixed: { 'a.h': '#ifndef A_H\n#define A_H\nint a(void);\n#endif\n' },
  },
  'is not misled by a #define in a comment, nor by many conditionals above the guard': {
    base: { 'b.h': header('/* #define LIST_H */') },
    change: { 'list.h': `${'#if 0\n#endif\n'.repeat(20)}#ifndef LIST_H\nint a(void);\n#endif\n` },
    finds: ['error list.h:41'],
  },
  'corrects the name': {
    change: { 'a.h': '#ifndef LIST_H\n#define LSIT_H\nstruct l { int n; };\n#endif\n' },
    finds: ['error a.h:2'],
    fixed: { 'a.h': '#ifndef LIST_H\n#define LIST_H\nstruct l { int n; };\n#endif\n' },
  },
  'reports a guard that is never defined': {
    change: { 'list.h': '#ifndef LIST_H\nint a(void);\n#endif\n' },
    finds: ['error list.h:1'],
  },
  'passes a switch that sets another macro': {
    change: { 'a.h': header('#ifndef NDEBUG', '#define LIB_DEBUG 1', '#endif') },
  },
  'passes a fallback for a feature macro': {
    change: { 'a.h': header('#ifndef HAVE_STDINT_H', '#define NEED_STDINT_H', '#endif', 'int a(void);') },
  },
  'passes a shim that a feature macro switches off': {
    change: { 'queue.h': '#ifndef HAVE_SYS_QUEUE_H\nint a(void);\n#endif\n' },
  },
  'reports a slip in a name without _H': {
    change: { 'a.hpp': '#ifndef LIB_WIDGET\n#define LIB_WIDGTE\nstruct W {};\n#endif\n' },
    finds: ['error a.hpp:2'],
  },
  'passes a guard that tests other macros before its own, and doubts one that may be a switch': {
    change: {
      'a.h': '#if !defined(SYSTEM_A_H) && !defined(LIB_A_H)\n#define LIB_A_H\nint a(void);\n#endif\n',
      'shim.h': '#ifndef SYSTEM_QUEUE_H\nint b(void);\n#endif\n',
    },
    finds: ['notice shim.h:1'],
    says: 'may be a switch',
  },
})
