import { describeRule } from '../support/file-cases.js'
import { header } from '../support/repository.js'

describeRule('stale-api-snapshot', {
  'reports a header that the listing lacks': {
    base: { 'headerproof.api': '// headerproof api, format 1, clang 19\n' },
    change: { 'include/a.h': header('int a(int n);') },
    finds: ['warning headerproof.api:1'],
    says: 'api --write',
  },
  'reports a header that is gone': {
    base: { 'headerproof.api': '// headerproof api, format 1, clang 19\n//// include/a.h\n', 'include/a.h': header() },
    change: { 'include/a.h': null },
    finds: ['warning headerproof.api:2'],
  },
  'passes a listing that was updated': {
    change: {
      'include/a.h': header('int a(int n);'),
      'headerproof.api': '// headerproof api, format 1, clang 19\n//// include/a.h\nint a(int n);\n',
    },
  },
})
