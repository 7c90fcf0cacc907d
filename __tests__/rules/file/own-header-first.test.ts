import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('own-header-first', {
  'moves it up, below the configuration header': {
    base: { '.headerproof.yml': 'rules: {own-header-first: warning}\n', 'a.h': header(), 'config.h': header() },
    change: { 'a.c': '#include "config.h"\n#include <stdio.h>\n#include "a.h"\n' },
    finds: ['warning a.c:3'],
    fixed: { 'a.c': '#include "config.h"\n#include "a.h"\n#include <stdio.h>\n' },
  },
  'is off by default': { base: { 'a.h': header() }, change: { 'a.c': '#include <stdio.h>\n#include "a.h"\n' } },
})
