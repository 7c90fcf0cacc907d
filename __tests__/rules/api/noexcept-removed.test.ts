import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('noexcept-removed', {
  'reports a lost promise': { base: 'void f() noexcept;', head: 'void f();', finds: 'behavior f' },
  'passes a respelling': { base: 'void f() throw();', head: 'void f() noexcept;' },
  'passes a dropped noexcept(false)': { base: 'void f() noexcept(false);', head: 'void f();' },
})
