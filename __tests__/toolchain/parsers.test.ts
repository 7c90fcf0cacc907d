import { spawnSync } from 'node:child_process'
import { describe, expect, it } from '@jest/globals'
import fc from 'fast-check'
import { parseDiagnostics } from '../../src/model/parse-diagnostics.js'
import { isSafe, parseOptions, splitCommand, toArguments } from '../../src/toolchain/flags.js'
import { need } from '../support/needs.js'

const path = fc.stringMatching(/^[a-zé%,(-][a-zé%,() /-]{0,12}\.h$/)
const line = fc.integer({ min: 1, max: 9999 })

describe('diagnostics', () => {
  const stack = fc.uniqueArray(fc.record({ path, line }), { minLength: 2, maxLength: 5, selector: (at) => at.path })
  const message = fc.constantFrom("unknown type name 'x'", 'a.h:1:2: error: nested', 'expected ";"')

  it.each(['gcc', 'clang'])('reads the include stack as %s prints it', (family) => {
    fc.assert(
      fc.property(stack, message, ([at, ...trail], text) => {
        const places = trail.map((one) => `${one.path}:${one.line}`)
        const prefix =
          family === 'gcc'
            ? `In file included from ${places.join(',\n                 from ')}:\n`
            : places
                .reverse()
                .map((one) => `In file included from ${one}:\n`)
                .join('')
        const output = `${prefix}${at?.path ?? ''}:${at?.line ?? 0}:3: error: ${text}\n`
        expect(parseDiagnostics(output, (name) => name)).toEqual([{ ...at, column: 3, message: text, trail }])
      }),
      { seed: 4 },
    )
  })

  it('finds no error in other text', () => {
    fc.assert(
      fc.property(fc.array(fc.string()), (lines) => parseDiagnostics(lines.join('\n'), (name) => name).length === 0),
      { seed: 5 },
    )
  })
})

describe('command lines', () => {
  it('are split as a shell splits them', () => {
    need('a POSIX system')
    const word = fc
      .array(fc.constantFrom('a', '-D', '"b c"', "'d \"e'", '\\ ', '\\"', '"\\""', '=', 'é'), {
        minLength: 1,
        maxLength: 4,
      })
      .map((parts) => parts.join(''))
    fc.assert(
      fc.property(fc.array(word, { minLength: 1, maxLength: 4 }), (words) => {
        const printed = spawnSync('sh', ['-c', `printf '%s\\0' ${words.join(' ')}`], { encoding: 'utf8' }).stdout
        expect(splitCommand(words.join(' '))).toEqual(printed.split('\0').slice(0, -1))
      }),
      { seed: 6, numRuns: 40 },
    )
  })

  it('never let a dangerous option through, however it is surrounded', () => {
    const dangerous = [
      '-fplugin=x.so',
      '-fpass-plugin=x',
      '-Xclang',
      '-load',
      '-wrapper',
      '-Bx',
      '-specs=x',
      '--config=x',
      '@x',
      '-Wp,-MD,x',
      '-o',
      '-MF',
      '-save-temps',
      '-ftime-trace',
      '-fmodules',
      '-mllvm',
      '-include-pch',
      '-fdump-tree-all',
      '--gcc-toolchain=x',
    ]
    const harmless = ['-I', '-D', '-include', '-Ix', '-std=c11', '-target', 'x', '-fno-rtti']
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...dangerous, ...harmless)), (args) => {
        const kept = parseOptions(args).filter(isSafe).flatMap(toArguments)
        expect(kept.filter((arg) => dangerous.some((bad) => arg === bad || /^-(I|D|include)[@-]/.test(arg)))).toEqual(
          [],
        )
      }),
      { seed: 7, numRuns: 500 },
    )
  })
})
