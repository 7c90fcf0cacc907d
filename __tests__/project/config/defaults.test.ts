import { expect, it } from '@jest/globals'
import { DEFAULTS } from '../../../src/project/config/defaults.js'
import { configSchema } from '../../../src/project/config/schema.js'

it('equals what the schema makes of an empty configuration', () => {
  expect(configSchema.parse({})).toEqual(DEFAULTS)
})
