import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('type-made-opaque', {
  'reports a hidden definition': {
    isC: true,
    base: 'struct b { char *d; }; void f(struct b *);',
    head: 'struct b; void f(struct b *);',
    finds: 'source b',
  },
  'passes a new definition': {
    isC: true,
    base: 'struct b; void f(struct b *);',
    head: 'struct b { char *d; }; void f(struct b *);',
  },
  'only warns of an include that became a forward declaration, also where a test relied on it': {
    both: {
      'include/pick.hpp': '#pragma once\nstruct Pick { int from; };\n',
      'tests/use.cpp': '#include <lib.hpp>\nint use(Window &w) { Pick p; w.select(p); return p.from; }\n',
    },
    base: '#include "pick.hpp"\nstruct Window { void select(const Pick &); };',
    head: 'struct Pick;\nstruct Window { void select(const Pick &); };',
    finds: 'source Pick',
    level: 'warning',
  },
  'fails an umbrella header that does the same': {
    both: { 'include/pick.hpp': '#pragma once\nstruct Pick { int from; };\n' },
    base: '#include "pick.hpp"',
    head: 'struct Pick;',
    finds: 'source Pick',
    level: 'error',
  },
})
