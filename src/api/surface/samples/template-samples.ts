import { LIMITS } from '../../../limits/index.js'
import { isDefined, unique, uniqueBy } from '../../../model/collections.js'
import type { Declaration, TemplateParameter } from '../../../toolchain/clang/declarations.js'
import { ladderFor, natureOf, type Nature } from './sample-types.js'
import type { TemplateUse } from './template-use.js'

/** One way for a client to name a type, with its template parameters filled in. */
export interface Instance {
  /** '' at namespace scope. */
  type: string
  bindings: Readonly<Record<string, string>>
  /** How many template parameter lists are filled in. */
  depth: number
  /** The step of the ladders that filled them, unless it was the first. */
  step?: number
  /** One of its arguments is unlike any that the repository uses the template with. */
  isUnusual?: boolean
  useOf: (template: Declaration) => TemplateUse
}

/** Replaces template parameters, and the names of the enclosing templates, by what they stand for. */
export function substitute(text: string, { bindings }: Instance): string {
  if (Object.keys(bindings).length === 0) return text
  const replaced = (name: string, angle: string): string => {
    const parts = name.split('::')
    for (let count = parts.length; count > 0; count--) {
      const prefix = parts.slice(0, count).join('::')
      const bound = Object.hasOwn(bindings, prefix) ? bindings[prefix] : undefined
      // `Box<U>` inside `Box` is another instance.
      const isOtherInstance = angle !== '' && count === parts.length && bound?.includes('<') === true
      if (bound !== undefined && !isOtherInstance) return [bound, ...parts.slice(count)].join('::') + angle
    }
    return name + angle
  }
  return text
    .replace(/\.\.\./g, '')
    .replace(/(?<![\w:$])((?:\$\d+_\d+|[A-Za-z_]\w*)(?:::\w+)*)(<?)/g, (_, name: string, angle: string) =>
      replaced(name, angle),
    )
}

export interface Binding extends Instance {
  /** The argument for each parameter. */
  values: string[]
  /** How many of them differ from the defaults, or come before one that does. */
  given: number
}

interface Sample {
  text: string
  isUnusual?: boolean
}

/** An argument for each parameter; undefined leaves it at its default. */
type Choice = (Sample | undefined)[]

function isUnlike(sample: string, natures: ReadonlySet<Nature> | undefined): boolean {
  const nature = natureOf(sample)
  if (nature === undefined || !natures?.size || natures.has(nature)) return false
  if (nature === 'iterator') return !natures.has('container')
  return nature !== 'class' || !(natures.has('string') || natures.has('container'))
}

function laddersOf(
  parameters: readonly TemplateParameter[],
  { natures, lists, roles, isMachinery }: TemplateUse,
): Choice[] {
  return parameters.map((parameter, index) => {
    const isVaried =
      index === 0 && parameter.kind === 'type' && /^[A-Z]/.test(parameter.name) && parameter.default !== 'void'
    const samples = ladderFor(parameter, roles[index] ?? [])
    const isUnshown = isMachinery && !natures[index]?.size
    const near = samples.filter((sample, step) => {
      if (parameter.kind === 'value') return step === 0 || lists.length === 0
      return isUnshown ? step === 0 : !isUnlike(sample, natures[index])
    })
    const ladder = unique([...near, ...samples]).map((text) => ({ text, isUnusual: !near.includes(text) }))
    if (parameter.default === undefined) return ladder
    return isVaried ? [undefined, ...ladder] : [undefined]
  })
}

/** What the repository writes; then all parameters up their ladders together; then each alone. */
function choicesFor(parameters: readonly TemplateParameter[], outer: Instance, use: TemplateUse): Choice[] {
  const ladders = laddersOf(parameters, use)
  const together = (step: number): Choice =>
    ladders.map((ladder, index) => (parameters[index]?.kind === 'value' ? ladder[0] : ladder[step % ladder.length]))
  if (outer.step !== undefined) return [together(outer.step), together(0)]
  const steps = [...Array(Math.max(...ladders.map(({ length }) => length))).keys()]
  const alone = (step: number): Choice[] =>
    ladders.flatMap((ladder, index) => (step < ladder.length ? [together(0).with(index, ladder[step])] : []))
  return [
    ...use.lists.map((list) => together(0).map((sample, index) => (list[index] ? { text: list[index] } : sample))),
    ...steps.map(together),
    ...steps.flatMap(alone),
  ]
}

/** Fills in the template parameters of a declaration, if it has any. */
export function bind(outer: Instance, declaration: Declaration): Binding[] {
  const parameters = declaration.template
  if (!parameters?.length) return [{ ...outer, values: [], given: 0 }]
  const choices = uniqueBy(choicesFor(parameters, outer, outer.useOf(declaration)), (choice) =>
    choice.map((sample) => sample?.text).join(),
  )
  return choices.slice(0, LIMITS.templateInstances).map((choice, step) => {
    const bindings = { ...outer.bindings }
    const values = parameters.map((parameter, index) => {
      const value = substitute(choice[index]?.text ?? parameter.default ?? '', { ...outer, bindings })
      bindings[`$${outer.depth}_${index}`] = value
      if (parameter.name) bindings[parameter.name] = value
      return value
    })
    const given = choice.findLastIndex(isDefined) + 1
    const isUnusual = outer.isUnusual === true || choice.some((sample) => sample?.isUnusual)
    const depth = outer.depth + 1
    return { ...outer, bindings, depth, step: outer.step ?? (step || undefined), isUnusual, values, given }
  })
}

/** An alias as a way to write a class template, whose parameters stand for the arguments that the alias gives. */
export function throughAlias(alias: Instance, { template = [] }: Declaration, args: readonly string[]): Instance {
  const bindings = { ...alias.bindings }
  template.forEach(({ name, default: fallback = '' }, index) => {
    const value =
      args[index] === undefined ? substitute(fallback, { ...alias, bindings }) : substitute(args[index], alias)
    bindings[`$0_${index}`] = value
    if (name) bindings[name] = value
  })
  return { ...alias, bindings, depth: 1 }
}

/** One that only switches the template on or off is never written out. */
const isForClients = ({ name, type = '', default: fallback }: TemplateParameter): boolean =>
  fallback === undefined || (name !== '' && !/enable_if|void_t/i.test(`${type} ${fallback}`))

/** The ways to name a declaration that is a type, a variable or a concept, as a member of `holders`. */
export function instancesOf(declaration: Declaration, holders: readonly Instance[], withDefaults = false): Instance[] {
  const { template, name, qualified } = declaration
  const atTop = 'spelling' in declaration ? declaration.spelling : qualified
  return holders.flatMap((holder) =>
    bind(holder, declaration).map((binding) => {
      const written = holder.type ? `${holder.type}::${name}` : atTop
      if (!template) return { ...binding, type: written }
      const given = binding.values.slice(
        0,
        Math.max(binding.given, withDefaults ? template.findLastIndex(isForClients) + 1 : 0),
      )
      const isSpecialisation = declaration.kind === 'record' && declaration.isSpecialisation
      const type = isSpecialisation ? substitute(written, binding) : `${written}<${given.join(', ')}>`
      // Inside a class template, its bare name means the instance.
      return { ...binding, type, bindings: { ...binding.bindings, [qualified.replace(/<.*>$/, '')]: type } }
    }),
  )
}
