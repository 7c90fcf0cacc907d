import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

const MAX = '#define max(a, b) ((a) > (b) ? (a) : (b))'

describeRule('macro-pollution', {
  "reports the standard library's names and the user's, defined or undefined": {
    change: {
      'include/a.h': header('#ifndef max', MAX, '#endif'),
      'include/b.h': header('#define byte unsigned char'),
      'include/c.h': header('#ifndef NDEBUG', '#define NDEBUG', '#endif'),
      'include/d.h': header('#include <assert.h>', '#undef assert', '#define assert(x) ((void)0)'),
      'include/e.h': header('#ifdef min', '#undef min', '#endif', 'int e(void);'),
      'include/f.h': header('#undef NDEBUG', 'int f(void);'),
      'include/g.h': header('#define _GNU_SOURCE', 'int g(void);'),
      'include/h.h': header('#define private public'),
      'include/i.h': header('#pragma push_macro("min")', '#undef min', 'int i(void);'),
    },
    finds: ['a.h:3', 'b.h:2', 'c.h:3', 'd.h:4', 'e.h:3', 'f.h:2', 'g.h:2', 'h.h:2', 'i.h:3'].map(
      (at) => `warning include/${at}`,
    ),
    says: 'belongs to the standard library',
  },
  'passes what is taken back, supplied for an old library, prefixed or private': {
    change: {
      'include/a.h': header(MAX, 'int a(void);', '#undef max'),
      'include/b.h': header('#pragma push_macro("max")', '#undef max', MAX, 'int b(void);', '#pragma pop_macro("max")'),
      'include/c.h': header('#ifndef SIZE_MAX', '#define SIZE_MAX (~0ul)', '#endif', '#define LIB_MAX 1'),
      'include/d.h': header('#if 0', MAX, '#undef min', '#endif', 'int d(void);'),
      'include/e.h': header('#include "detail/open.h"', 'int e(void);', '#include "detail/close.h"'),
      'include/detail/open.h': `${MAX}\n`,
      'include/detail/close.h': '#undef max\n',
      'src/own.h': header(MAX),
    },
  },
  'reports what reaches the user through a private header': {
    base: {
      'include/detail/old.h': header(MAX),
      'include/detail/part.h': header('int part(void);'),
      'include/a.h': header('int a(void);'),
      'include/b.h': header('#include "detail/part.h"'),
    },
    change: {
      'include/a.h': header('#include "detail/old.h"', 'int a(void);'),
      'include/detail/part.h': header('int part(void);', '#define byte char'),
    },
    finds: ['warning include/a.h:2', 'warning include/detail/part.h:3'],
  },
  'reports a dropped #undef, and a new macro beside an old one': {
    base: { 'include/a.h': header(MAX, 'int a(void);', '#undef max'), 'include/b.h': header(MAX) },
    change: { 'include/a.h': header(MAX, 'int a(void);'), 'include/b.h': header(MAX, '#define min(a, b) 0') },
    finds: ['warning include/a.h:2', 'warning include/b.h:3'],
  },
})
