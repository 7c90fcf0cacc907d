import { describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('special-member-removed', {
  'shows the loss in an abstract class with one that derives from it': {
    base: 'struct Reader { virtual int read() = 0; };',
    head: 'struct Reader { explicit Reader(int); virtual int read() = 0; };',
    finds: 'source Reader',
    says: 'constructors of derived classes',
  },
  'passes an abstract class that only hides its assignment from outsiders': {
    base: 'struct Reader { virtual int read() = 0; };',
    head: 'struct Reader { virtual int read() = 0; protected: Reader &operator=(const Reader &) = default; };',
    client: 'struct Mine : Reader { int read() override; }; void f(Mine &a, Mine b) { a = b; }',
  },
  'reports a member that cannot be copied': {
    base: '#include <memory>\nclass S { public: S(); private: std::shared_ptr<int> p; };',
    head: '#include <memory>\nclass S { public: S(); private: std::unique_ptr<int> p, q; };',
    finds: 'source S',
    says: 'copies',
  },
  'reports a lost default constructor': {
    base: 'class S { int n; };',
    head: 'class S { int n; public: S(int); };',
    finds: 'source S',
    says: 'default constructions',
  },
  'reports a new move constructor': {
    base: 'struct S { S(); ~S(); };',
    head: 'struct S { S(); S(S&&); ~S(); };',
    finds: 'source S',
  },
  'reports a newly deleted assignment': {
    base: 'struct S { S(); };',
    head: 'struct S { S(); S& operator=(const S&) = delete; };',
    finds: 'source S',
  },
  'reports a const member': {
    base: 'class S { int n; public: S(); };',
    head: 'class S { const int n; public: S(); };',
    finds: 'source S',
    says: 'assignments',
  },
  'passes members that are spelled out': {
    base: 'struct S { S(); int n; };',
    head: 'struct S { S(); S(const S&) = default; S& operator=(const S&) = default; int n; };',
  },
  'reports a deleted operator new': {
    base: 'struct A { int x; };',
    head: 'struct A { int x; void *operator new(decltype(sizeof 0)) = delete; };',
    finds: 'source A',
  },
  'reports a type that is no longer literal': {
    base: 'struct A { constexpr A() {} };',
    head: 'struct A { constexpr A() {} ~A(); };',
    finds: 'source A',
    besides: ['abi passing-changed'],
  },
  'reports a destructor that is defaulted over an incomplete type': {
    base: lines('#include <memory>', 'class R { public: R(); ~R(); private: struct Impl; std::unique_ptr<Impl> p; };'),
    head: lines(
      '#include <memory>',
      'class R { public: R(); ~R() = default; private: struct Impl; std::unique_ptr<Impl> p; };',
    ),
    finds: 'source R',
  },
})
