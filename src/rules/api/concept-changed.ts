import { aboutAffected } from '../../api/diff/comparison.js'
import type { Client } from '../../api/probes/client-code.js'
import { modelTypes } from '../../api/probes/model-type.js'
import { inTurns, probes, type Probe } from '../../api/probes/probe.js'
import { ladderFor } from '../../api/surface/samples/sample-types.js'
import { unique } from '../../model/collections.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

const PARAMETER = { kind: 'type', name: 'T', isPack: false } as const
const TYPES = unique([
  ...ladderFor(PARAMETER, []),
  'bool',
  ...ladderFor(PARAMETER, ['container', 'range', 'iterator', 'callable']),
])

/** A type with just the members that the old requirements name. */
function modelsOf(concept: Declaration): string[] {
  const namesAfter = (pattern: RegExp): string[] => [...concept.text.matchAll(pattern)].map(([, name = '']) => name)
  return modelTypes(namesAfter(/(?:\.|->)(\w+)\(/g), namesAfter(/typename \w+::(\w+)/g), [
    'bool',
    'unsigned long',
    'double',
  ])
}

function satisfactions(client: Client, concept: Declaration): Probe[] {
  const satisfiedBy = (args: string): string => client.assertion(`${concept.qualified}<${args}>`)
  const lists = [
    TYPES.map(satisfiedBy),
    modelsOf(concept).map((model) => `${model}\n${satisfiedBy('WitnessModel')}`),
    TYPES.map((type) => satisfiedBy(`${type}, ${type}`)),
  ]
  return inTurns(lists.map((codes) => probes('uses', codes)))
}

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
          what: `The concept ${code(one.pair.symbol)} has different requirements`,
          unproved: 'behavior',
        }),
        explains: [`use of ${one.pair.before.qualified}`],
        explore: () => satisfactions(client, one.pair.before),
      })),
}
