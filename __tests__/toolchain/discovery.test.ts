import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { childEnvironment } from '../../src/system/children.js'
import { libclangBeside } from '../../src/toolchain/discovery.js'
import { parseFacts } from '../../src/toolchain/compiler-facts.js'
import { header, ROOT, scratchFolder, TestRepository, whereIs } from '../support/repository.js'

const removal = (): TestRepository =>
  TestRepository.with({ 'include/a.h': header('int a(void);') }).write({ 'include/a.h': header() })

describe('the clang behind a launcher', () => {
  it("is found with ccache's links first on PATH", async () => {
    const links = scratchFolder()
    const versions = fs.readdirSync(path.dirname(whereIs('clang'))).filter((name) => /^clang(-\d+)?$/.test(name))
    for (const name of versions) fs.symlinkSync(whereIs('ccache'), path.join(links, name))
    const PATH = `${links}${path.delimiter}${process.env.PATH ?? ''}`
    expect(await removal().cli(['check'], { PATH })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('function-removed'),
    })
  })

  it.each([
    ['the Xcode that xcode-select names', 'Xcode 16.app/Contents/Developer/usr/bin/clang', '../lib/libclang.dylib'],
    ['LLVM for Windows', 'Program Files/LLVM/bin/clang.exe', 'libclang.dll'],
  ])('has its libclang in %s', (_, binary, library) => {
    const clang = path.join(scratchFolder(), binary)
    const expected = path.join(path.dirname(clang), library)
    fs.mkdirSync(path.dirname(expected), { recursive: true })
    fs.writeFileSync(expected, '')
    const log = `Apple clang version 16.0.0\nInstalledDir: /usr/bin\n ${JSON.stringify(clang)} -cc1 -triple x\n`
    expect(libclangBeside(parseFacts('', log)?.binary ?? '')).toBe(expected)
  })
})

it('reads what clang says on Windows, and an SDK whose path has a space', () => {
  const log = [
    'clang version 20.1.8',
    'Target: x86_64-pc-windows-msvc',
    String.raw` "C:\\Program Files\\LLVM\\bin\\clang.exe" -cc1 -isysroot "/Xcode 16.app/MacOSX.sdk" -E`,
    '#include <...> search starts here:',
    String.raw` C:\Program Files (x86)\Windows Kits\10\ucrt`,
    'End of search list.',
  ]
  expect(parseFacts('#define _WIN32 1\r\n', log.join('\r\n'))).toMatchObject({
    triple: 'x86_64-pc-windows-msvc',
    binary: String.raw`C:\Program Files\LLVM\bin\clang.exe`,
    sysroot: '/Xcode 16.app/MacOSX.sdk',
    includeFolders: [String.raw`C:\Program Files (x86)\Windows Kits\10\ucrt`],
    macros: new Map([['_WIN32', '1']]),
  })
})

it('gives compilers what they need on Windows and macOS, and no secret', () => {
  const needed = [
    'Path',
    'ProgramData',
    'ProgramFiles(x86)',
    'SystemRoot',
    'VCToolsInstallDir',
    'WindowsSDKVersion',
    'DEVELOPER_DIR',
  ]
  const own = Object.fromEntries([...needed, 'GITHUB_TOKEN', 'ACTIONS_RUNTIME_TOKEN'].map((name) => [name, 'x']))
  expect(Object.keys(childEnvironment(own)).filter((name) => name in own)).toEqual(needed)
})

describe('a parser that cannot start is never a pass', () => {
  it('without the addon', () => {
    const copy = path.join(scratchFolder(), 'dist')
    fs.cpSync(path.join(ROOT, 'dist'), copy, { recursive: true, filter: (file) => !file.endsWith('.node') })
    const args = [path.join(copy, 'cli.js'), 'check', '--no-cache']
    expect(spawnSync(process.execPath, args, { cwd: removal().root, encoding: 'utf8' })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('The addon that calls libclang does not load'),
    })
  })

  it('with a damaged libclang under one configuration, which leaves the other in use', async () => {
    const prefix = scratchFolder()
    const [binary, library] = [path.join(prefix, 'bin/broken-clang'), path.join(prefix, 'lib/libclang.so')]
    for (const file of [binary, library]) fs.mkdirSync(path.dirname(file))
    fs.writeFileSync(library, 'damaged')
    const script = `#!/bin/sh\ncase "$*" in *-dM*) echo ' "${binary}" -cc1 ' >&2;; esac\nexec ${whereIs('clang')} "$@"\n`
    fs.writeFileSync(binary, script, { mode: 0o755 })
    const config = 'configurations: [{ name: sound }, { name: damaged, compiler: broken-clang }]'
    const PATH = `${path.dirname(binary)}${path.delimiter}${process.env.PATH ?? ''}`
    expect(await removal().write({ '.headerproof.yml': config }).cli(['check'], { PATH })).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('function-removed'),
      stderr: expect.stringContaining('libclang.so could not be loaded'),
    })
  })
})
