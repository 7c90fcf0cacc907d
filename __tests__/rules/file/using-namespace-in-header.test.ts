import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('using-namespace-in-header', {
  'reports one at global scope': {
    change: { 'a.hpp': header('namespace l {}', 'using namespace l;') },
    finds: ['warning a.hpp:3'],
  },
  'passes one in a function or namespace': {
    change: {
      'a.hpp': header('namespace l {}', 'inline void f() { using namespace l; }', 'namespace m { using namespace l; }'),
    },
  },
  'does not let an old directive hide its repetition': {
    base: { 'a.hpp': header('namespace n {}', 'int a();', 'using namespace n;') },
    change: { 'a.hpp': header('namespace n {}', 'using namespace n; // Early.', 'int a();', 'using namespace n;') },
    finds: ['warning a.hpp:3'],
  },
})
