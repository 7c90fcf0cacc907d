import { aboutAffected } from '../../api/diff/comparison.js'
import type { Client } from '../../api/probes/client-code.js'
import { modelTypes } from '../../api/probes/model-type.js'
import { probes, type Probe } from '../../api/probes/probe.js'
import { ladderFor } from '../../api/surface/sample-types.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

const TYPES = [...ladderFor({ kind: 'type', name: 'T', isPack: false }, ['container', 'iterator', 'callable']), 'bool']

/** A type with just the members that the old requirements name. */
function modelsOf(concept: Declaration): string[] {
  const namesAfter = (pattern: RegExp): string[] => [...concept.text.matchAll(pattern)].map(([, name = '']) => name)
  return modelTypes(namesAfter(/(?:\.|->)(\w+)\(/g), namesAfter(/typename \w+::(\w+)/g), [
    'bool',
    'unsigned long',
    'double',
  ])
}

const satisfactions = (client: Client, concept: Declaration): Probe[] =>
  probes('uses', [
    ...TYPES.flatMap((type) => [type, `${type}, ${type}`]).map((args) =>
      client.assertion(`${concept.qualified}<${args}>`),
    ),
    ...modelsOf(concept).map((model) => `${model}\n${client.assertion(`${concept.qualified}<WitnessModel>`)}`),
  ])

export const conceptChanged: ApiRule = {
  id: 'concept-changed',
  impact: 'source',
  summary: 'A concept is no longer satisfied by a type that satisfied it.',
  check: ({ affected, client }) =>
    affected()
      .filter(({ pair }) => pair.before.kind === 'concept')
      .map((one) => ({
        ...aboutAffected(one),
        ...(one.distance === 0 && {
          what: `The concept ${code(one.pair.symbol)} has other requirements`,
          unproved: 'behavior',
        }),
        explains: [`use of ${one.pair.before.qualified}`],
        explore: () => satisfactions(client, one.pair.before),
      })),
}
