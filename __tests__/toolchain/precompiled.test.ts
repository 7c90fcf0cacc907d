import fs from 'node:fs'
import { expect, it } from '@jest/globals'
import { Parsers } from '../../src/toolchain/parsers.js'
import { PrecompiledHeaders } from '../../src/toolchain/precompiled.js'
import { Toolchain } from '../../src/toolchain/toolchain.js'
import { header, scratchFolder, TestRepository, whereIs } from '../support/repository.js'

const PROBES = 'int a = size(1);\nstd::vector<int> b;\nint c = LIMIT;\nstatic_assert(sizeof(Packed) == 5, "");\n'

it('gives the errors and files of a plain compile, and leaves a failing header to one', async () => {
  const { root } = new TestRepository().write({
    'lib.hpp': header(
      '#include <stddef.h>',
      '#define LIMIT 4',
      'template <class T> int size(T x) { return x.size(); }',
      '#pragma pack(1)',
      'struct Packed { char c; int i; };',
    ),
    'broken.hpp': header('FILE *open();'),
  })
  const folder = scratchFolder()
  const clang = new Toolchain(whereIs('clang'))
  const parsers = new Parsers(() => [], new PrecompiledHeaders(() => folder))
  const fourTimes = async (file: string) => {
    const job = {
      cwd: root,
      language: 'c++' as const,
      flags: [],
      source: `#include "./${file}"\n${PROBES}`,
      seconds: 60,
    }
    const results = []
    for (let round = 0; round < 4; round++)
      results.push((await parsers.compile(clang, job)) ?? (await clang.compile(job)))
    return results
  }
  try {
    const [plain, , ...precompiled] = await fourTimes('lib.hpp')
    expect(plain?.errors.map(({ path, line }) => `${path}:${line}`).sort()).toEqual(['<stdin>:3', 'lib.hpp:4'])
    expect(precompiled).toEqual([plain, plain])
    const [failed, , ...again] = await fourTimes('broken.hpp')
    expect(again).toEqual([failed, failed])
    expect(fs.readdirSync(folder)).toEqual(['0.pch'])
  } finally {
    parsers.close()
  }
})
