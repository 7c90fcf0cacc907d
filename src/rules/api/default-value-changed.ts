import { about } from '../../api/diff/comparison.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

function defaultsOf(declaration: Declaration): Map<string, { written: string; meaning: string }> {
  const parameters = declaration.template ?? []
  // Renaming a template parameter changes no default, and neither does respelling a null pointer.
  const plain = (text: string): string =>
    text
      .replace(/^\{(.+)\}$/, '$1')
      .replace(/^(nullptr|__null|NULL|\{\})$/, '0')
      .replace(/\w+/g, (word) =>
        parameters.some(({ name }) => name === word)
          ? `#${parameters.findIndex(({ name }) => name === word) + 1}`
          : word,
      )
  const entries: [string, string | undefined][] = [
    ...parameters.map(({ name, default: fallback }, index): [string, string | undefined] => [
      `template ${index}`,
      name === '' || declaration.kind === 'function' ? undefined : fallback,
    ]),
    ...(declaration.kind === 'function' ? declaration.parameters : []).map(
      (parameter, index): [string, string | undefined] => [
        `${index} ${parameter.type.canonical}`,
        parameter.value ?? parameter.default,
      ],
    ),
    ['initializer', declaration.kind === 'field' ? declaration.initializer : undefined],
  ]
  return new Map(
    entries.flatMap(([key, text]) =>
      text === undefined ? [] : [[key, { written: text, meaning: plain(text) }] as const],
    ),
  )
}

export const defaultValueChanged: ApiRule = {
  id: 'default-value-changed',
  impact: 'behavior',
  summary: 'A default argument, template argument or member initialiser has a new value.',
  check: ({ pairing }) =>
    pairing.kept.flatMap((pair) => {
      const [old, now] = [defaultsOf(pair.before), defaultsOf(pair.after)]
      const [key, value] = [...old].find(([name, { meaning }]) => (now.get(name)?.meaning ?? meaning) !== meaning) ?? []
      if (key === undefined) return []
      return {
        ...about(pair, 'default'),
        what: `A default of ${code(pair.symbol)} changed from ${code(value?.written ?? '')} to ${code(now.get(key)?.written ?? '')}`,
        unproved: 'behavior',
      }
    }),
}
