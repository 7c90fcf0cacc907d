import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

const OPEN = ['#ifdef __cplusplus', 'extern "C" {', '#endif']
const CLOSE = ['#ifdef __cplusplus', '}', '#endif']
const MACROS = header(
  '#ifdef __cplusplus',
  '#define LIB_ENTER extern "C" {',
  '#define LIB_LEAVE }',
  '#define LIB_API extern "C"',
  '#else',
  '#define LIB_ENTER',
  '#define LIB_LEAVE',
  '#define LIB_API extern',
  '#endif',
)
const withMacros = (...lines: string[]): string => header('#include "macros.h"', 'LIB_ENTER', ...lines, 'LIB_LEAVE')

describeRule('missing-extern-c', {
  'sees the end of a block in which two branches open one struct': {
    change: {
      'include/two.h': header(
        ...OPEN,
        '#if WIDE',
        'struct s { long n;',
        '#else',
        'struct s { int n;',
        '#endif',
        '};',
        ...CLOSE,
        'int late(void);',
      ),
    },
    finds: ['warning include/two.h:14'],
  },
  'moves the ends of the block around the functions outside it': {
    base: { 'include/a.h': header(...OPEN, 'int a(void);', ...CLOSE) },
    change: {
      'include/a.h': header(
        '/* First. */',
        'int first(void);',
        ...OPEN,
        'int a(void);',
        ...CLOSE,
        'int last(int,',
        '  int);',
      ),
    },
    finds: ['warning include/a.h:3', 'warning include/a.h:11'],
    fixed: {
      'include/a.h': header(
        ...OPEN,
        '/* First. */',
        'int first(void);',
        'int a(void);',
        'int last(int,',
        '  int);',
        ...CLOSE,
      ),
    },
  },
  'adds a block where C++ code is in the way': {
    change: {
      'include/a.h': header(
        ...OPEN,
        'int a(void);',
        ...CLOSE,
        '#ifdef __cplusplus',
        'int a(int);',
        '#endif',
        'int b(void);',
      ),
    },
    finds: ['warning include/a.h:12'],
    fixed: {
      'include/a.h': header(
        ...OPEN,
        'int a(void);',
        ...CLOSE,
        '#ifdef __cplusplus',
        'int a(int);',
        '#endif',
        ...OPEN,
        'int b(void);',
        ...CLOSE,
      ),
    },
  },
  'gives a new header the block of its siblings, in their spelling': {
    base: { 'include/macros.h': MACROS, 'include/a.h': withMacros('int a(void);') },
    change: { 'include/b.h': header('int b(void);', 'int c(void);') },
    finds: ['warning include/b.h:2'],
    says: 'unlike include/a.h',
    fixed: { 'include/b.h': withMacros('int b(void);', 'int c(void);') },
  },
  'reports a function without the macro that marks the others, but no old one': {
    base: {
      'include/macros.h': MACROS,
      'include/a.h': header('#include "macros.h"', 'LIB_API int a(void);', '', 'int old(void);'),
    },
    change: { 'include/a.h': header('#include "macros.h"', 'LIB_API int a(void);', 'int b(void);', 'int old(void);') },
    finds: ['warning include/a.h:4'],
  },
  'passes what needs no block, or gets one elsewhere': {
    base: { 'include/a.h': header(...OPEN, 'int a(void);', ...CLOSE) },
    change: {
      'include/b.h': header(
        ...OPEN,
        'int b(void);',
        ...CLOSE,
        'int b(void);',
        'static inline int c(void) { return 0; }',
        'extern int d;',
      ),
      'include/types.h': header('typedef int (*hook)(void);', 'struct s { hook h; };'),
      'include/system.h': header('#include <sys/cdefs.h>', '__BEGIN_DECLS', 'int e(void);', '__END_DECLS'),
      'include/all.h': header(...OPEN, '#include "part.h"', ...CLOSE),
      'include/part.h': header('int part(void);'),
      'include/cpp.h': header('namespace lib { int f(); }', 'int g(int&);'),
      'src/own.h': header('int own(void);'),
    },
  },
  'passes a library whose headers have no blocks': {
    base: { 'include/a.h': header('int a(void);') },
    change: { 'include/b.h': header('int b(void);') },
  },
})
