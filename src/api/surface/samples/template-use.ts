import type { ParameterRole } from '../../../conventions/declaration-names.js'
import { LIMITS } from '../../../limits/index.js'
import { memoize, unique, uniqueBy } from '../../../model/collections.js'
import type { Declaration } from '../../../toolchain/clang/declarations.js'
import type { Surface } from '../surface.js'
import type { ClientHabits } from './client-habits.js'
import { natureOf, type Nature } from './sample-types.js'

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
function rolesShown(code: string, parameter: string): ParameterRole[] {
  const variable = (parameter && variablesOf(code, parameter)) || '(?!)'
  const constrainedBy = (concept: string): string =>
    `\\b(?:${concept})(?: < ${parameter}\\b|(?: < [^<>]* >)? ${parameter} [,>=])`
  const signs: [ParameterRole, string][] = [
    ['range', constrainedBy('(?:\\w+_)?range')],
    ['iterator', constrainedBy('(?:input|output|forward|bidirectional|random_access|contiguous)_iterator')],
    ['callable', constrainedBy('(?:regular_)?invocable|predicate')],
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

/** The arguments that the repository gives a template. */
export interface TemplateUse {
  /** Those that any client could write. */
  lists: string[][]
  /** For each parameter, the natures of all its arguments. */
  natures: Set<Nature>[]
  /** For each parameter, how the template itself treats it. */
  roles: ParameterRole[][]
  /** Only the library's own code names it, so its arguments are what other templates hand it. */
  isMachinery?: boolean
}

const BUILT_IN = /^(const|true|false|void|std::.*)$/
const NAME = /(?<![\w:])[A-Za-z_][\w:]*/g

/** How the repository uses each template of a surface. */
export function templateUsesIn(surface: Surface, habits: ClientHabits): (template: Declaration) => TemplateUse {
  const publicType = (written: string): Declaration | undefined =>
    surface
      .named(written.replace(/.*::/, ''))
      .find(
        (one) =>
          ['record', 'enum', 'alias'].includes(one.kind) &&
          surface.ownerOf(one) === undefined &&
          !surface.isHidden(one),
      )

  const isWritable = (argument: string): boolean =>
    /^[\w:<>,* -]+$/.test(argument) &&
    (argument.match(NAME) ?? []).every((name) => BUILT_IN.test(name) || natureOf(name) === 'number' || publicType(name))

  const natureOfName = (name: string): Nature | undefined => {
    const type = publicType(name)
    if (type?.kind === 'alias') return natureOf(type.type.canonical) ?? 'class'
    if (type) return type.kind === 'enum' ? 'number' : 'class'
    const leads = habits.mentionsOf(name.replace(/.*::/, '')).map(({ lead }) => lead)
    if (leads.some((lead) => /\benum( class| struct)?$/.test(lead))) return 'number'
    return leads.some((lead) => /^(struct|class|\w+\(\d+\))$/.test(lead)) ? 'class' : undefined
  }

  return memoize((declaration: Declaration): TemplateUse => {
    const { name, template = [] } = declaration
    const code = wholeCodeOf(surface, declaration)
    const lists = habits
      .mentionsOf(name)
      // The arguments of a specialisation are just those that the template itself never gets.
      .filter(({ lead }) => !/\b(struct|class)$/.test(lead) || /\b(extern )?template (struct|class)$/.test(lead))
      .flatMap(({ bracket, args }) => (bracket === '<' && args?.length ? [args] : []))
    const distinct = uniqueBy(lists, (args) => args.join())
    const naturesAt = (index: number): Nature[] =>
      distinct.flatMap(({ [index]: argument }) =>
        argument === undefined ? [] : (natureOf(argument) ?? natureOfName(argument.replace(/^const |<.*/g, '')) ?? []),
      )
    return {
      lists: distinct
        .filter((args) => args.length <= template.length && args.every(isWritable))
        .slice(0, LIMITS.repositoryInstances)
        .map((args) =>
          args.map((argument) =>
            argument.replace(NAME, (word) => (natureOf(word) ? word : (publicType(word)?.qualified ?? word))),
          ),
        ),
      roles: template.map((parameter) => rolesShown(code, parameter.name)),
      natures: template.map((_, index) => new Set(naturesAt(index))),
      isMachinery: declaration.kind === 'record' && habits.keepsToItself(name),
    }
  })
}
