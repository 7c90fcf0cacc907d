import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('shadows-system-header', {
  'reports a standard name in a search folder': {
    change: { 'include/time.h': header('long now(void);') },
    finds: ['warning include/time.h:1'],
  },
  'passes one in a subfolder': { change: { 'include/l/time.h': header('long now(void);') } },
  'lets the name of its folder soften it, and says so': {
    change: { 'compat/include/time.h': header('long now(void);') },
    finds: ['notice compat/include/time.h:1'],
    says: 'name of its folder',
  },
})
