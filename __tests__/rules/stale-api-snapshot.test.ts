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
  'only remarks on a listing that another clang wrote': {
    base: { 'headerproof.api': '// headerproof api, format 1, clang 13\n//// include/a.h\nint a(long n);\n' },
    change: { 'include/a.h': header('int a(int n);') },
    finds: ['notice headerproof.api:2'],
  },
  'passes either spelling of an empty list of parameters': {
    base: { 'headerproof.api': '// headerproof api, format 1, clang 21\n//// include/a.h\nint a(void);\nint b();\n' },
    change: { 'include/a.h': header('int a(void);', 'int b(void);') },
  },
  'passes a listing that was updated': {
    change: {
      'include/a.h': header('int a(int n);'),
      'headerproof.api': '// headerproof api, format 1, clang 19\n//// include/a.h\nint a(int n);\n',
    },
  },
})
