import type { FunctionDeclaration } from '../../toolchain/clang/declarations.js'
import type { Site } from '../surface/pairs.js'
import { bindingsOf, callOf } from './calls.js'
import type { Client } from './client-code.js'
import { probesFor, type Probe } from './probe.js'

/** A function may rightly refuse one value, so several are guessed. */
const VALUES = ['1', '4']

function constantOf(declared: string, isNumber: boolean, value: string): string {
  const type = declared.replace(/^const (?=[^*]*$)| ?&+$/g, '')
  if (type === 'const char *') return '"text"'
  return isNumber || /^[a-z ]+$/.test(type) ? `static_cast<${type}>(${value})` : `${type}{}`
}

/** Calls that must be worked out at compile time. */
export function constantCalls(client: Client, callee: FunctionDeclaration, site: Site): Probe[] {
  const isMember = (callee.role === 'method' && !callee.isStatic) || callee.role === 'conversion'
  return bindingsOf(callee, site).flatMap((binding) =>
    VALUES.flatMap((value) => {
      const args = callee.parameters.map(({ type }) =>
        constantOf(client.declare(type, '', binding), type.category === 'arithmetic', value),
      )
      const objects = isMember ? ['{}', `{${value}}`, `{${value}, ${value}}`].map((list) => binding.type + list) : ['']
      const codes = objects.map((object) =>
        client.assertion(`((void)${callOf(client, callee, binding, object, args)}, true)`),
      )
      return probesFor('constant expressions', [binding], () => codes).map((probe) => ({
        ...probe,
        guess: `${binding.step ?? 0} ${value}`,
      }))
    }),
  )
}
