import { unique } from '../../model/collections.js'
import type { FunctionDeclaration } from '../../toolchain/clang/declarations.js'
import type { Site } from '../surface/pairs.js'
import { variablesOf, wholeCodeOf } from '../surface/samples/template-use.js'
import { plainCalls } from './calls.js'
import type { Client } from './client-code.js'
import type { Probe } from './probe.js'

/** A template that calls only these is meant for standard types, which the samples cover. */
const STANDARD_MEMBER =
  /^(c?r?(begin|end)|size|length|empty|data|c_str|front|back|at|find|count|clear|reserve|resize|insert|erase|append|swap|get|(push|pop|emplace)_\w+)$/
const RESULTS = ['int', 'void', 'std::string']

/** Types with just the members that some code calls, once for each likely result. */
export function modelTypes(
  methods: readonly string[],
  types: readonly string[] = [],
  moreResults: readonly string[] = [],
): string[] {
  return [...RESULTS, ...moreResults].map((result) => {
    const members = [
      ...unique(methods).map((name) => `template <class... A> ${result} ${name}(A &&...) const;`),
      ...unique(types).map((name) => `using ${name} = int;`),
    ]
    return `struct WitnessModel { ${members.join(' ')} };`
  })
}

/** Calls of a function template with a type of the client's own, which has what the old body called on its arguments. */
export function modelCalls(client: Client, callee: FunctionDeclaration, site: Site): Probe[] {
  const [holder] = site.holders
  if (!callee.template || !holder) return []
  const code = wholeCodeOf(client.surface, callee)
  return callee.template.flatMap(({ name: parameter, kind }, index) => {
    if (kind !== 'type' || parameter === '') return []
    const memberCalls = code.matchAll(new RegExp(`${variablesOf(code, parameter) ?? '(?!)'} \\. (\\w+) \\(`, 'g'))
    const methods = [...memberCalls].map(([, method = '']) => method)
    if (methods.every((method) => STANDARD_MEMBER.test(method))) return []
    const list = Array.from({ length: index + 1 }, (_, at) => (at === index ? 'WitnessModel' : 'int'))
    const only = { ...holder, step: undefined, useOf: () => ({ lists: [list], natures: [], roles: [] }) }
    const uses = plainCalls(client, callee, { ...site, holders: [only] }).filter((use) =>
      use.code.includes('WitnessModel'),
    )
    // The results are guesses: any that still serves shows that the same members are enough.
    return modelTypes(methods).flatMap((model) =>
      uses.map((use) => ({ ...use, code: `${model}\n${use.code}`, guess: model })),
    )
  })
}
