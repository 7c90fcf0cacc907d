import type { ParameterRole } from '../../../conventions/declaration-names.js'
import { memoize, uniqueBy } from '../../../model/collections.js'
import type { Declaration } from '../../../toolchain/clang/declarations.js'
import type { ClientHabits } from './client-habits.js'
import { rolesShown, wholeCodeOf } from './parameter-use.js'
import { natureOf, type Nature } from './sample-types.js'
import type { Surface } from '../surface.js'

/** The arguments that the repository gives a template. */
export interface Precedent {
  /** Those that any client could write. */
  lists: string[][]
  /** For each parameter, the natures of all its arguments. */
  natures: Set<Nature>[]
  /** For each parameter, how the template itself treats it. */
  roles: ParameterRole[][]
  /** Only the library's own code names it, so its arguments are what other templates hand it. */
  isMachinery?: boolean
}

const MOST_LISTS = 4
const BUILT_IN = /^(const|true|false|void|std::.*)$/
const NAME = /(?<![\w:])[A-Za-z_][\w:]*/g

/** Tells the precedent of each template of a surface. */
export function precedentsIn(surface: Surface, habits: ClientHabits): (template: Declaration) => Precedent {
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

  return memoize((declaration: Declaration): Precedent => {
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
        .slice(0, MOST_LISTS)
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
