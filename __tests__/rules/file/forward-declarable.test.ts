import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('forward-declarable', {
  'declares a class in its namespace': {
    base: { 'c.hpp': header('namespace l { class C { int n; }; }') },
    change: { 'a.hpp': header('#include "c.hpp"', 'l::C make(l::C by_value, l::C* pointer);') },
    finds: ['notice a.hpp:2'],
    fixed: { 'a.hpp': header('', 'namespace l { class C; }', 'l::C make(l::C by_value, l::C* pointer);') },
  },
  'passes a delete, which would compile but leak': {
    base: { 'c.hpp': header('class C { int n; };') },
    change: { 'a.hpp': header('#include "c.hpp"', 'inline void drop(C* c) { delete c; }') },
  },
  'passes a template argument': {
    base: { 'c.hpp': header('class C { int n; };') },
    change: { 'a.hpp': header('#include <memory>', '#include "c.hpp"', 'struct A { std::unique_ptr<C> c; };') },
  },
  'passes a derived class whose pointer picks an overload': {
    base: { 'd.hpp': header('struct B {};', 'struct D : B {};') },
    change: {
      'a.hpp': header('#include "d.hpp"', 'int f(B*);', 'int f(void*);', 'inline int g(D* d) { return f(d); }'),
    },
  },
})
