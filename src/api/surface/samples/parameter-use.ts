import type { ParameterRole } from '../../../conventions/declaration-names.js'
import { unique } from '../../../model/collections.js'
import type { Declaration } from '../../../toolchain/clang/declarations.js'
import type { Surface } from '../surface.js'

/** The tokens of a template and its members, with a space between them. */
export const wholeCodeOf = (surface: Surface, template: Declaration): string =>
  [template, ...(template.kind === 'record' ? template.members : [])].flatMap((one) => surface.codeOf(one)).join(' ')

/** A pattern for the names of the variables whose type is a template parameter. */
export function variablesOf(code: string, parameter: string): string | undefined {
  const declarations = code.matchAll(
    new RegExp(`\\b${parameter} (?:const )?(?:&+ )?(?:\\. \\. \\. )?(\\w+) (?=[,)=;])`, 'g'),
  )
  const names = unique([...declarations].map(([, name = '']) => name))
  return names.length > 0 ? `\\b(?:${names.join('|')})\\b` : undefined
}

/** How the code of a template treats a parameter. Only then are containers, iterators or callables sensible samples. */
export function rolesShown(code: string, parameter: string): ParameterRole[] {
  const variable = (parameter && variablesOf(code, parameter)) || '(?!)'
  const signs: [ParameterRole, string][] = [
    [
      'container',
      `${variable} (?:\\. (?:c?begin|size|empty|data|front|push_back|insert) \\(|\\[)|: ${variable} \\)|(?:begin|size) \\( ${variable}|\\b${parameter} :: (?:value_type|(?:const_)?iterator)`,
    ],
    [
      'iterator',
      `[-=(,;{+] \\* ${variable}|return \\* ${variable}|iterator_traits < ${parameter} >|std :: (?!m(?:in|ax)|swap|make_)\\w+ \\( ${variable} , ${variable}`,
    ],
    ['callable', `(?:[=(;{})!?]|return) ${variable} \\(|invoke \\( ${variable}|> \\( ${variable} \\) \\(`],
  ]
  return signs.filter(([, sign]) => parameter !== '' && new RegExp(sign).test(code)).map(([role]) => role)
}
