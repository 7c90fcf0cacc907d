import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('duplicate-include', {
  'sees through two spellings': {
    base: { 'include/l/t.h': header('typedef int id;') },
    change: { 'include/l/a.h': header('#include "t.h"', '#include <l/t.h>', 'id a(void);') },
    finds: ['warning include/l/a.h:3'],
    fixed: { 'include/l/a.h': header('#include "t.h"', 'id a(void);') },
  },
  'passes a table that is read twice': {
    base: { 't.def': 'X(a)\n' },
    change: {
      'a.h': header(
        '#define X(n) int n(void);',
        '#include "t.def"',
        '#undef X',
        '#define X(n) int n##2(void);',
        '#include "t.def"',
      ),
    },
  },
})
