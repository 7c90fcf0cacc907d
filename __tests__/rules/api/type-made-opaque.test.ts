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
})
