import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { Site } from '../surface/pairs.js'
import { instancesOf } from '../surface/template-samples.js'
import { calls, implicitConversions } from './calls.js'
import type { Client } from './client-code.js'
import { probes, type Probe } from './probe.js'

/** The plainest use of a declaration of any kind. */
export function usesOf(client: Client, declaration: Declaration, site: Site): Probe[] {
  const named = (write: (type: string) => string): string[] =>
    site.holders.flatMap((holder) =>
      instancesOf(declaration, [holder]).map(({ type }) =>
        declaration.access === 'protected' ? client.inScopeOf(declaration, holder, [], () => write(type)) : write(type),
      ),
    )
  switch (declaration.kind) {
    case 'function':
      return [
        ...calls(client, declaration, site),
        ...implicitConversions(client, declaration, site),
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
      return probes('uses', [
        ...named((type) => `unsigned long witness = sizeof(${type});`).filter(() => !declaration.template),
        ...named((type) => `typedef ${type} Witness;`),
      ])
    case 'alias':
      return probes(
        'uses',
        named((type) => `typedef ${type} Witness;`),
      )
    default:
      return client.mentions(declaration, site)
  }
}
