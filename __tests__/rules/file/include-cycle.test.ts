import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('include-cycle', {
  'is a notice while every entry compiles': {
    base: { 'x.h': header('#include "y.h"'), 'y.h': header() },
    change: { 'y.h': header('#include "x.h"') },
    finds: ['notice y.h:2'],
    says: 'y.h \u2192 x.h \u2192 y.h',
  },
  'is a warning when one does not': {
    base: { 'x.h': header('#include "y.h"', 'y_t x(void);'), 'y.h': header('typedef int y_t;') },
    change: { 'y.h': header('#include "x.h"', 'typedef int y_t;') },
    finds: ['warning y.h:2'],
  },
  'passes an inline part that names its host': {
    change: {
      'b.hpp': header('struct B { int f(); };', '#include "b-inl.hpp"'),
      'b-inl.hpp': header('#include "b.hpp"', 'inline int B::f() { return 1; }'),
    },
  },
})
