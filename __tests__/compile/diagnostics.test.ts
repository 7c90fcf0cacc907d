import { expect, it } from '@jest/globals'
import fc from 'fast-check'
import { parseDiagnostics } from '../../src/model/parse-diagnostics.js'
import {
  crashIn,
  gistOf,
  isSyntaxError,
  namesInMessage,
  parseIncludeTrace,
  unknownNameIn,
} from '../../src/toolchain/diagnostics.js'

const errorWith = (message: string) => ({ path: 'a.h', line: 1, column: 1, message, trail: [] })
const parse = (output: string) => parseDiagnostics(output, (path) => path)

it('reads any jumble of compiler output without throwing, and gives well-formed errors', () => {
  const opening = fc.constantFrom(
    ...['\na.h:1:2: error: ', '\nb.h:22: error: ', '\nb.h:3:1: note: ', '\nIn file included from b.h:4:', "'name'"],
  )
  const noise = fc.constantFrom(
    ...['In file included from ', '   from ', 'a.h', 'b.h', ':1', ':22', ':', ',', ' error: ', ' note: ', ' warning: '],
    ...['required here', ': In function ', '   ', "'", '"', ' [-Werror=x]', '. ', '\n', '\n', '\r\n', '\0', 'é'],
  )
  const seen = { errors: 0, trails: 0, names: 0 }
  fc.assert(
    fc.property(fc.array(fc.oneof(opening, noise), { maxLength: 120, size: 'max' }), (pieces) => {
      const output = pieces.join('')
      expect(crashIn(output)).toBeUndefined()
      expect(parseIncludeTrace(output).every((path) => !path.includes('\n'))).toBe(true)
      for (const error of parse(output)) {
        expect([error, ...error.trail].every(({ path, line }) => path !== '' && Number.isInteger(line))).toBe(true)
        expect(error.message).toContain(gistOf(error).slice(0, 1))
        expect(namesInMessage(error).quoted.every((name) => error.message.includes(name))).toBe(true)
        seen.errors++
        seen.trails += error.trail.length
        seen.names += namesInMessage(error).quoted.length
      }
    }),
    { seed: 16, numRuns: 500 },
  )
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100)
})

it.each([
  ['one endless line', `a.h:1:1: error: ${': In x'.repeat(500_000)}`],
  ['an endless chain of instantiations', `a.h:1:1: error: x\n${'b.h:2:1: note: requested here\n'.repeat(200_000)}`],
  [
    'an endless include stack',
    `${Array.from({ length: 50_000 }, (_, index) => `In file included from h${index}.h:1:\n`).join('')}a.h:1:1: error: x`,
  ],
  ['includes in a circle', 'In file included from a.h:1:\nIn file included from b.h:1:\na.h:1:1: error: x'],
])('keeps an error small after %s', (_, output) => {
  const errors = parse(output)
  expect(errors).toHaveLength(1)
  expect(JSON.stringify(errors).length).toBeLessThan(20_000)
})

it.each([
  ["unknown type name 'acme_t'", { kind: 'type', name: 'acme_t' }],
  ["no template named 'List' in namespace 'acme::net'", { kind: 'type', name: 'List', scope: 'acme::net' }],
  ["'List' in namespace 'acme' does not name a template type", { kind: 'type', name: 'List', scope: 'acme' }],
  ["'poll' is not a member of 'acme'", { kind: 'any', name: 'poll', scope: 'acme' }],
  ["no member named 'fd' in 'struct acme_t'", { kind: 'member', name: 'fd', scope: 'acme_t' }],
  ["field has incomplete type 'struct acme_addr'", { kind: 'incomplete', name: 'acme_addr' }],
])('finds the unknown name in "%s"', (message, expected) => {
  expect(unknownNameIn(errorWith(message))).toEqual(expected)
})

it.each([
  ["expected ';' after top level declarator", true],
  ['extraneous closing brace', true],
  ['expected class name', false],
  ["expected class-name before '{' token", false],
])('tells whether "%s" is a syntax error', (message, expected) => {
  expect(isSyntaxError(errorWith(message))).toBe(expected)
})
