import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('type-made-final', {
  'reports final': {
    base: 'struct C { virtual ~C(); protected: void p(); };',
    head: 'struct C final { virtual ~C(); protected: void p(); };',
    finds: 'source C',
  },
  'passes a class that nobody could derive from': {
    base: 'class C { C(); public: static C* make(); };',
    head: 'class C final { C(); public: static C* make(); };',
  },
})
