import { describeRule } from '../support/file-cases.js'
import { header } from '../support/repository.js'

describeRule('unused-acceptance', {
  'points out an entry that matches nothing': {
    base: {
      '.headerproof.yml': 'accept:\n  - {symbol: a, reason: obsolete}\n  - {symbol: typo, reason: obsolete}\n',
      'include/a.h': header('int a(void);'),
    },
    change: { 'include/a.h': header() },
    finds: ['notice .headerproof.yml:3'],
  },
  'passes a pattern that matches': {
    base: {
      '.headerproof.yml': 'accept: [{symbol: "l::*", reason: obsolete}]\n',
      'include/a.hpp': header('namespace l { struct S { int f(); }; }'),
    },
    change: { 'include/a.hpp': header('namespace l { struct S {}; }') },
  },
})
