import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('symbol-deprecated', {
  'reports a deprecation': { base: 'void f();', head: '[[deprecated("no")]] void f();', finds: 'behavior f' },
  'passes another attribute': { base: 'int f();', head: '[[nodiscard]] int f();' },
})
