import { describeRule } from '../support/file-cases.js'
import { header } from '../support/repository.js'

describeRule('not-checked', {
  'fails a header that includes a device': {
    change: { 'a.h': header('#include "/dev/zero"') },
    finds: ['error a.h:1'],
    isPartial: true,
    says: 'reads a file outside',
  },
  'fails a skip in strict mode': {
    base: { '.headerproof.yml': 'strict: true\n' },
    change: { 'a.h': header('#include <windows.h>') },
    finds: ['error a.h:1'],
    isPartial: true,
    says: 'another platform',
  },
  'passes strict mode when all is checked': {
    base: { '.headerproof.yml': 'strict: true\n' },
    change: { 'a.h': header('int a(void);') },
  },
})
