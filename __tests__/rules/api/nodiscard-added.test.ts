import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('nodiscard-added', {
  'notes it on what was there, and not on what is new or had it': {
    base: 'struct Outcome { int code; }; int shut(); template <class T> T half(T); [[nodiscard]] int open();',
    head: 'struct [[nodiscard]] Outcome { int code; }; __attribute__((warn_unused_result)) int shut(); template <class T> [[nodiscard]] T half(T); [[nodiscard]] int open(), peek();',
    finds: ['behavior Outcome', 'behavior shut', 'behavior half'],
    level: 'notice',
  },
})
