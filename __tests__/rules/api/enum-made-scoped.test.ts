import { describeApiRule } from '../../support/api-cases.js'

describeApiRule('enum-made-scoped', {
  'reports enum class': {
    base: 'enum Mode { Read, Write };',
    head: 'enum class Mode { Read, Write };',
    finds: 'source Mode',
  },
  'passes the other way round': { base: 'enum class Mode { Read };', head: 'enum Mode : int { Read };' },
})
