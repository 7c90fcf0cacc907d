import { describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('lookup-changed', {
  'reports a member that another base gains': {
    base: lines('struct A { void stop(); };', 'struct B { void run(); };', 'struct D : A, B {};'),
    head: lines('struct A { void stop(); };', 'struct B { void run(); void stop(); };', 'struct D : A, B {};'),
    finds: 'source D::stop',
  },
  'reports a function that its argument no longer leads to': {
    base: lines('namespace lib { struct P {}; }', 'namespace lib { inline void draw(const P &) {} }'),
    head: lines(
      'namespace core { struct P {}; } namespace lib { using P = core::P; }',
      'namespace lib { inline void draw(const P &) {} }',
    ),
    finds: 'source lib::draw',
  },
  'passes a clash that is settled, and functions that move with their type': {
    base: lines(
      'struct A { void stop(); }; struct B { void stop(); };',
      'struct D : A {};',
      'namespace lib { struct P {}; inline P operator+(P, P) { return {}; } }',
    ),
    head: lines(
      'struct A { void stop(); }; struct B { void stop(); };',
      'struct D : A, B { using A::stop; };',
      'namespace core { struct P {}; inline P operator+(P, P) { return {}; } } namespace lib { using core::P; using core::operator+; }',
    ),
    client: 'lib::P use(D d, lib::P p) { d.stop(); return p + p; }',
  },
})
