import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('using-removed', {
  'reports a using-directive': {
    base: 'namespace n { namespace units { int metres(); } using namespace units; }',
    head: 'namespace n { namespace units { int metres(); } }',
    finds: 'source n',
    says: '`using namespace units` was removed from `n`',
  },
  'reports a using-enum': {
    base: 'enum class Color { red }; struct Pen { using enum Color; };',
    head: 'enum class Color { red }; struct Pen {};',
    finds: 'source Pen',
  },
  'passes one that a using-declaration replaces': {
    base: 'namespace n { namespace units { int metres(); } using namespace units; }',
    head: 'namespace n { namespace units { int metres(); } using units::metres; }',
  },
  'passes one for the standard library': {
    base: '#include <string>\nusing namespace std;\nstring name();',
    head: '#include <string>\nstd::string name();',
  },
})
