import { about, keptOf } from '../../api/diff/comparison.js'
import { constructionOf } from '../../api/diff/record-layout.js'
import { probesFor, type Probe } from '../../api/probes/probe.js'
import { functionsOf } from '../../api/surface/surface.js'
import { pureFunctionsOf } from '../../api/surface/vtable.js'
import { code } from '../../model/text.js'
import type { ApiRule } from '../rule.js'

export const specialMemberRemoved: ApiRule = {
  id: 'special-member-removed',
  impact: 'source',
  summary: 'A type can no longer be default-constructed, copied, moved or assigned.',
  check: (comparison) =>
    keptOf(comparison, 'record').flatMap((pair) => {
      const { pairing, client } = comparison
      const { before, after, symbol } = pair
      if (
        !before.isComplete ||
        !after.isComplete ||
        constructionOf(pairing.base, before) === constructionOf(pairing.head, after)
      )
        return []
      const each = (stands: string, write: (type: string) => string): Probe[] =>
        probesFor(stands, pair.instances, ({ type }) => write(type))
      const ownsAllocator = after.members.some(({ name }) => name === 'operator new')
      const isMeantAsConstant = functionsOf(before).some(
        ({ role, isConstexpr, text }) => role === 'constructor' && isConstexpr && !text.endsWith('= default'),
      )
      const destructions = each('destructions', (type) => client.body([`${type} *self`], 'delete self;'))
      const inDerived = (stands: string, member: (type: string) => string): Probe[] =>
        each(`${stands} of derived classes`, (type) => `struct Witness : ${type} {\n  ${member(type)}\n};`)
      // Nobody makes or assigns an abstract class, except as a part of one that implements it.
      const ofAbstract = (): Probe[] => [
        ...inDerived('constructors', () => 'Witness() {}'),
        ...inDerived('copies', (type) => `Witness(const Witness &from) : ${type}(from) {}`),
        ...inDerived('assignments', (type) => `void assign(const Witness &from) { ${type}::operator=(from); }`),
        ...destructions,
      ]
      const ofConcrete = (): Probe[] => [
        ...each('copies', (type) => client.body([`const ${type} &from`], `${type} copy(from);`)),
        ...each('default constructions', (type) => client.body([], `${type} value;`)),
        ...destructions,
        ...each('allocations', (type) => client.body([], `(void)new ${type};`)).filter(() => ownsAllocator),
        ...each('constant expressions', (type) => `constexpr ${type} witness{};`).filter(() => isMeantAsConstant),
        ...each('moves', (type) => client.body([`${type} &from`], `${type} moved(std::move(from));`)),
        ...each('copy assignments', (type) => client.body([`${type} &to`, `const ${type} &from`], 'to = from;')),
        ...each('move assignments', (type) => client.body([`${type} &to`, `${type} &from`], 'to = std::move(from);')),
      ]
      const operations = client.isC
        ? each('assignments', (type) => client.body([`${type} *to`, `${type} *from`], '*to = *from;'))
        : pureFunctionsOf(pairing.base, before).length > 0
          ? ofAbstract()
          : ofConcrete()
      const related = [symbol, ...pairing.base.ancestorsOf(before).map(({ record }) => record.qualified)]
      return {
        ...about(pair, 'special members'),
        what: `${code(symbol)} can no longer be constructed, copied or destroyed as before`,
        isSearch: true,
        probes: operations,
        explains: [`special members of ${symbol}`],
        explainedBy: [...related.map((name) => `construction of ${name}`), `template ${symbol}`],
      }
    }),
}
