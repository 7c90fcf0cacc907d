import { about } from '../../api/diff/comparison.js'
import type { Client } from '../../api/probes/client-code.js'
import { probes } from '../../api/probes/probe.js'
import { unique } from '../../model/collections.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

const CANDIDATES = [
  'int',
  'unsigned',
  'char',
  'bool',
  'double',
  'int *',
  'WitnessItem',
  'std::string',
  'std::vector<int>',
  'void (*)()',
]

/** A type with just the members that the old requirements name. */
function modelOf(concept: Declaration, client: Client): string[] {
  const methods = unique([...concept.text.matchAll(/(?:\.|->)(\w+)\(/g)].map(([, name = '']) => name))
  const types = unique([...concept.text.matchAll(/typename \w+::(\w+)/g)].map(([, name = '']) => name))
  return ['int', 'void', 'bool', 'unsigned long', 'double', 'std::string'].map((result) => {
    const members = [
      ...methods.map((name) => `template <class... A> ${result} ${name}(A &&...) const;`),
      ...types.map((name) => `using ${name} = int;`),
    ]
    return `struct Witness { ${members.join(' ')} };\n${client.assertion(`${concept.qualified}<Witness>`)}`
  })
}

export const conceptChanged: ApiRule = {
  id: 'concept-changed',
  impact: 'source',
  summary: 'A concept is no longer satisfied by a type that satisfied it.',
  check: ({ pairing, client }) =>
    pairing.kept
      .filter(({ before, after }) => before.kind === 'concept' && before.text !== after.text)
      .map((pair) => ({
        ...about(pair),
        what: `The concept ${code(pair.symbol)} has other requirements`,
        probes: probes(
          'uses',
          CANDIDATES.flatMap((type) => [type, `${type}, ${type}`])
            .map((args) => client.assertion(`${pair.symbol}<${args}>`))
            .concat(modelOf(pair.before, client)),
        ),
        unproved: 'behavior',
      })),
}
