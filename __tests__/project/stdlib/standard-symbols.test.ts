import { spawnSync } from 'node:child_process'
import { expect, it } from '@jest/globals'
import { C_LIBRARY } from '../../../src/project/stdlib/c-library.js'
import { standardHeadersOf } from '../../../src/project/stdlib/standard-symbols.js'

it.each([
  ['std::uint32_t', 'cstdint'],
  ['uint32_t', 'stdint.h'],
  ['std::sqrt', 'cmath'],
  ['std::remove', 'algorithm'],
  ['std::ranges::sort', 'algorithm'],
  ['std::ranges::subrange', 'ranges'],
  ['std::pmr::vector', 'vector'],
  ['std::pmr::memory_resource', 'memory_resource'],
  ['std::atomic_uint64_t', 'atomic'],
  ['std::chrono::seconds', 'chrono'],
  ['PRIxFAST16', 'inttypes.h'],
])('finds %s in <%s>', (name, header) => {
  expect(standardHeadersOf(name, 'c++')[0]).toBe(header)
})

it('lists for each C header only names that the system has there', () => {
  const missing = Object.entries(C_LIBRARY).flatMap(([header, names]) => {
    const input = `#include <${header}>\n`
    // C23 adds names, and takes away those that it makes keywords.
    const outputs = ['-std=gnu17', '-std=gnu2x'].map(
      (standard) =>
        spawnSync('gcc', ['-x', 'c', standard, '-D_GNU_SOURCE', '-E', '-dD', '-'], { input, encoding: 'utf8' }).stdout,
    )
    const words = new Set(outputs.join().match(/\w+/g))
    return names.split(/\s+/).filter((name) => !words.has(name))
  })
  // Those of C23 and C++ that a C library may not have yet, and `abs`, which only C++ puts in <math.h>.
  expect(missing.filter((name) => !/^(nullptr_t|abs|atomic_u?int\d+_t|.*(c8|char8_t|c8rtomb))$/.test(name))).toEqual([])
})
