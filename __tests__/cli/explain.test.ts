import { spawnSync } from 'node:child_process'
import { expect, it } from '@jest/globals'
import { need } from '../support/needs.js'
import { header, TestRepository } from '../support/repository.js'

it('shows the role, where each flag came from, and a command that runs', async () => {
  need('a POSIX system')
  const repository = TestRepository.with({
    '.headerproof.yml': 'flags: [-DWIDE]\n',
    'CMakeLists.txt': 'set(CMAKE_CXX_STANDARD 14)',
    'core/include/core/id.hpp': header('using Id = int;'),
    'net/include/net/peer.hpp': header('#include <core/id.hpp>', 'Id peer();'),
  })
  const { stdout } = await repository.cli(['explain', 'net/include/net/peer.hpp'])
  expect(stdout).toMatch(
    /role: public header[^]*-std=gnu\+\+14 +CMakeLists.txt\n +-DWIDE +the configuration\n[^]*-Icore\/include +net\/include\/net\/peer.hpp:2 includes core\/id.hpp/,
  )
  expect(spawnSync('sh', ['-c', /command: (.*)/.exec(stdout)?.[1] ?? 'false'], { cwd: repository.root }).status).toBe(0)
})

it('gives the evidence for a part', async () => {
  const repository = TestRepository.with({ 'op.h': header('enum op {', '#include "ops.h"', '};'), 'ops.h': 'ADD,\n' })
  expect((await repository.cli(['explain', 'ops.h'])).stdout).toContain(
    'role: fragment of op.h, because op.h includes it inside braces',
  )
})

it('says where the rules are listed for a word that is neither a rule nor a file', async () => {
  const { stderr } = await TestRepository.with({ 'a.h': header() }).cli(['explain', 'api-abi'])
  expect(stderr).toMatch(/api-abi is neither a file nor a rule[^]*docs\/rules\/README.md/)
})
