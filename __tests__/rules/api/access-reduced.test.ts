import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('access-reduced', {
  'reports a method made private': {
    base: 'class L { public: void flush(); };',
    head: 'class L { void flush(); };',
    finds: 'source L::flush',
  },
  'reports a field made protected': {
    base: 'struct L { L(); int n; };',
    head: 'struct L { L(); protected: int n; };',
    finds: 'source L::n',
  },
  'reports a destructor made protected': {
    base: 'struct L { virtual ~L(); };',
    head: 'struct L { protected: virtual ~L(); };',
    finds: 'source L::~L',
  },
  'reports a constructor made private': {
    base: 'struct L { L(int); };',
    head: 'class L { L(int); };',
    finds: 'source L::L',
  },
  'passes a method made public': {
    base: 'class L { protected: void flush(); };',
    head: 'class L { public: void flush(); };',
  },
})
