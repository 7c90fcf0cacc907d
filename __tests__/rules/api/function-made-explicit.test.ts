import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('function-made-explicit', {
  'reports a constructor': {
    base: 'struct P { P(const char*); };',
    head: 'struct P { explicit P(const char*); };',
    finds: 'source P::P',
  },
  'reports one of two parameters': {
    base: 'struct P { P(int, int); };',
    head: 'struct P { explicit P(int, int); };',
    finds: 'source P::P',
  },
  'reports a conversion function': {
    base: 'struct H { operator bool() const; };',
    head: 'struct H { explicit operator bool() const; };',
    finds: 'source H::operator bool',
  },
  'reports a constructor of a template': {
    base: 'template <class T> struct B { B(T); };',
    head: 'template <class T> struct B { explicit B(T); };',
    finds: 'source B::B',
  },
  'gives no witness that fails for another reason': {
    base: 'struct Buffer {};\nstruct P { P(Buffer &); };',
    head: 'template <class T = int> struct Buffer {};\nstruct P { explicit P(Buffer<> &); };',
    besides: ['source template-parameters-changed'],
  },
  'passes the other way round': { base: 'struct P { explicit P(int); };', head: 'struct P { P(int); };' },
})
