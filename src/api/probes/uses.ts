import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { Site } from '../surface/pairs.js'
import { instancesOf } from '../surface/samples/template-samples.js'
import { calls, deductions, implicitConversions } from './calls.js'
import type { Client } from './client-code.js'
import { probes, probesFor, type Probe } from './probe.js'

/** A use of a type that instantiates it, if it has a definition. */
export const naming = (declaration: Declaration, type: string): string =>
  declaration.kind === 'enum' || (declaration.kind === 'record' && declaration.isComplete)
    ? `unsigned long witness = sizeof(${type});`
    : `typedef ${type} Witness;`

/** libclang does not list the parameters of a variable template, so common argument lists are tried. */
const variableUses = (client: Client, variable: Declaration, site: Site): Probe[] =>
  probesFor('uses', site.holders, (holder) =>
    ['int', 'double', 'WitnessItem', '1', 'int, int'].map(
      (args) => `auto witness = ${client.nameOf(variable, holder)}<${args}>;`,
    ),
  )

/** The plainest use of a declaration of any kind. */
export function usesOf(client: Client, declaration: Declaration, site: Site): Probe[] {
  switch (declaration.kind) {
    case 'function':
      return [
        ...calls(client, declaration, site),
        ...implicitConversions(client, declaration, site),
        ...deductions(client, declaration, site),
        ...client.overrides(declaration, site),
      ]
    case 'field':
    case 'variable':
    case 'enumerator':
      return client.accesses(declaration, site)
    case 'macro':
      return probes('uses', [`#ifndef ${declaration.name}\n#error "${declaration.name} is needed"\n#endif`])
    case 'record':
    case 'enum':
    case 'alias':
      return site.holders.flatMap((holder) =>
        probesFor('uses', instancesOf(declaration, [holder]), ({ type }) =>
          declaration.access === 'protected'
            ? client.inScopeOf(declaration, holder, [], () => naming(declaration, type))
            : naming(declaration, type),
        ),
      )
    case 'variable-template':
      return [...variableUses(client, declaration, site), ...client.mentions(declaration, site)]
    default:
      return client.mentions(declaration, site)
  }
}
