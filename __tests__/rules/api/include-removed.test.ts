import { describeApiRule } from '../../support/api-cases.js'
import { header } from '../../support/repository.js'

describeApiRule('include-removed', {
  'reports what an umbrella no longer brings': {
    base: {
      'include/lib.hpp': header('#include "a.hpp"', '#include "b.hpp"'),
      'include/a.hpp': header('int a();'),
      'include/b.hpp': header('int b();'),
    },
    head: { 'include/lib.hpp': header('#include "a.hpp"') },
    finds: 'source b',
  },
  'passes an include that still arrives': {
    base: {
      'include/lib.hpp': header('#include "a.hpp"', '#include "b.hpp"'),
      'include/a.hpp': header('#include "b.hpp"'),
      'include/b.hpp': header('int b();'),
    },
    head: { 'include/lib.hpp': header('#include "a.hpp"') },
  },
  'passes a standard include': { base: '#include <vector>\nint v();', head: 'int v();' },
})
