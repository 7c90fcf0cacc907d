import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('include-order', {
  'sorts the groups': {
    base: { '.headerproof.yml': 'rules: {include-order: warning}\n', 'a.hpp': header(), 'b.hpp': header() },
    change: { 'a.cpp': '#include <stdio.h>\n#include <set>\n#include <map>\n#include "b.hpp"\n#include "a.hpp"\n' },
    finds: ['warning a.cpp:5'],
    fixed: { 'a.cpp': '#include "a.hpp"\n#include "b.hpp"\n#include <map>\n#include <set>\n#include <stdio.h>\n' },
  },
  'follows the configured order': {
    base: { '.headerproof.yml': 'rules: {include-order: warning}\nincludes: {order: [c, project]}\n', 'b.h': header() },
    change: { 'a.c': '#include <stdio.h>\n#include "b.h"\n' },
  },
})
