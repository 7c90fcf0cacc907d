import { expect, it } from '@jest/globals'
import { header, TestRepository } from '../support/repository.js'

it('finds an order that compiles, with the standard headers that it needs', async () => {
  const repository = TestRepository.with({
    'team.h': header('struct team { struct user lead; };'),
    'user.h': header('struct user { id n; struct team *team; };'),
    'id.h': header('typedef uint32_t id;'),
  })
  expect(await repository.cli(['order', 'team.h', 'user.h', 'id.h'])).toMatchObject({
    status: 0,
    stdout: '#include <stdint.h>\n#include "id.h"\n#include "user.h"\n#include "team.h"\n',
  })
})

it('names a cycle', async () => {
  const repository = TestRepository.with({
    'a.h': header('struct a { struct b b; };'),
    'b.h': header('struct b { struct a a; };'),
  })
  expect(await repository.cli(['order', 'a.h', 'b.h'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('cycle: b.h → a.h → b.h'),
  })
})
