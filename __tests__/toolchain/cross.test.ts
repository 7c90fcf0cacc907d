import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { targetOf } from '../../src/model/target.js'
import { gccNamesFor } from '../../src/toolchain/cross.js'
import { MINGW_GCC, need, needProgram } from '../support/needs.js'
import { header, outline, review, scratchFolder, whereIs } from '../support/repository.js'

const MINGW = 'x86_64-w64-mingw32'

function wrapper(name: string, script: string): string {
  const file = path.join(scratchFolder(), name)
  fs.writeFileSync(file, `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  return file
}

const changing = (before: string[], after: string[], compiler: string) =>
  review(
    { 'include/a.h': header(...before), 'a.c': '#include "a.h"\n' },
    { 'include/a.h': header(...after) },
    '--compiler',
    compiler,
  )

describe('libclang reads as the compiler does', () => {
  const PADDED = ['struct s { int a; void *p; };']
  const FILLED = ['struct s { int a; int x; void *p; };']

  it('finds a struct that grows only on the target', async () => {
    need('Linux')
    const compiler = wrapper('i686-linux-gnu-gcc', `exec ${whereIs('gcc')} -m32 "$@"`)
    expect(JSON.stringify((await changing(PADDED, FILLED, compiler)).findings)).toContain('8 → 12')
    expect(JSON.stringify((await changing(PADDED, FILLED, 'gcc')).findings)).not.toContain('8 → 12')
  })

  it("takes the target's system headers and sizes", async () => {
    needProgram(`${MINGW_GCC}-posix`)
    const struct = (type: string) => ['#include <windef.h>', `struct s { ${type} a; DWORD b; };`]
    const report = await changing(struct('long'), struct('long long'), `${MINGW_GCC}-posix`)
    expect(JSON.stringify(report.findings)).toContain('8 → 16')
  })

  it('stands in for a processor that clang does not know, with its macros', async () => {
    need('Linux')
    const script = `{ ${whereIs('gcc')} -m32 -D__ESP__ "$@" 2>&1 >&3; echo $? >"$0.$$"; } 3>&4 | sed 's/^Target: .*/Target: unheard-esp32-elf/' >&2`
    const compiler = wrapper('unheard-gcc', `exec 4>&1\n${script}\nexit $(cat "$0.$$")`)
    const onlyThere = (lines: string[]) => ['#if defined __ESP__ && !defined __riscv', ...lines, '#endif']
    expect(JSON.stringify((await changing(onlyThere(PADDED), onlyThere(FILLED), compiler)).findings)).toContain(
      '8 → 12',
    )
  })
})

it.each(['clang', 'gcc'])('checks C and C++ for a Windows target, with %s as the compiler', async (compiler) => {
  needProgram(MINGW_GCC)
  const report = await review(
    {
      '.headerproof.yml': `configurations: [{ name: windows, target: ${MINGW} }]`,
      'include/a.h': header('#include <windef.h>', 'DWORD a(void);', '#ifdef _WIN32', 'int gone(void);', '#endif'),
      'include/b.hpp': header('#include <cstdio>', 'std::FILE *b();', '#ifdef _WIN32', 'int lost();', '#endif'),
      'a.c': '#include "a.h"\n',
    },
    {
      'include/a.h': header('#include <windef.h>', 'DWORD a(void);'),
      'include/b.hpp': header('#include <cstdio>', 'std::FILE *b();'),
    },
    '--compiler',
    compiler,
  )
  expect(outline(report, 'function-removed', 'not-self-contained')).toEqual([
    'error function-removed include/a.h:3',
    'error function-removed include/b.hpp:3',
  ])
})

it.each([
  ['x86_64-w64-windows-gnu', 'win32', 'x64'],
  ['arm64-apple-darwin24.1.0', 'darwin', 'arm64'],
  ['thumbv7em-none-eabi', 'none', 'arm'],
  ['i686-pc-linux-gnu', 'linux', 'ia32'],
  ['riscv64-unknown-linux-musl', 'linux', 'riscv64'],
])('reads the triple %s', (triple, system, architecture) => {
  expect(targetOf(triple)).toEqual({ system, architecture })
})

it("knows a target's gcc by its usual name", () => {
  expect(gccNamesFor('aarch64-unknown-linux-gnu')).toContain('aarch64-linux-gnu-gcc')
  expect(gccNamesFor('x86_64-pc-windows-gnu')).toContain('x86_64-w64-mingw32-gcc')
})
