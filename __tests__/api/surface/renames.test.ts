import { expect, it } from '@jest/globals'
import type { Added, Removed } from '../../../src/api/surface/pairs.js'
import { claimSuccessors } from '../../../src/api/surface/renames.js'
import type { Declaration } from '../../../src/toolchain/clang/declarations.js'

const site = { owner: '', holders: [], isTemplate: false }
const macro = (name: string, line: number): Declaration => ({
  kind: 'macro',
  name,
  qualified: name,
  scope: '',
  path: 'a.h',
  line,
  access: 'public',
  text: name,
  body: '1',
})

it('finds a new name among thousands of like macros, on another line', () => {
  const others = Array.from({ length: 5000 }, (_, index) => macro(`REG_${index}`, index + 10))
  const added = [...others, macro('PORT_ENABLED', 9000)].map((after): Added => ({
    after,
    site,
    symbol: after.name,
    namesakes: [],
  }))
  const removal: Removed = { before: macro('PORT_ENABLE', 1), site, symbol: 'PORT_ENABLE', namesakes: [] }
  expect(claimSuccessors([removal], added, (type) => type)).toHaveLength(5000)
  expect(removal.successor?.name).toBe('PORT_ENABLED')
})
