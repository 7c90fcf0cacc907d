import type { Declaration, TemplateParameter } from '../../toolchain/clang/declarations.js'

/** One way for a client to name a type, with its template parameters filled in. */
export interface Instance {
  /** '' at namespace scope. */
  type: string
  bindings: Readonly<Record<string, string>>
  /** How many template parameter lists are filled in. */
  depth: number
  /** Which sample filled them; undefined while there were none. */
  sample?: string
}

export const AT_NAMESPACE_SCOPE: Instance[] = [{ type: '', bindings: {}, depth: 0 }]

/** A template rarely takes every type, so each is tried with a few of different natures. */
const SAMPLES = ['int', 'char', 'double', 'WitnessItem', 'WitnessPointer', 'std::vector<int>']

/** Follows a sample, into all code that is made from it, if the repository uses the template with nothing like it. */
export const REMOTE = '\u200b'

export const SAMPLE_DECLARATIONS: Record<string, string> = {
  WitnessItem: 'struct WitnessItem {};',
  WitnessPointer: 'typedef int *WitnessPointer;',
  WitnessTemplate: 'template <class...> struct WitnessTemplate {};',
}

export function substitute(text: string, { bindings }: Instance): string {
  if (Object.keys(bindings).length === 0) return text
  const bound = (name: string): string | undefined => (Object.hasOwn(bindings, name) ? bindings[name] : undefined)
  return text
    .replace(/\.\.\./g, '')
    .replace(
      /(?<![\w:$])(\$\d+_\d+|[A-Za-z_]\w*)((?:::\w+)*)(<?)/g,
      (whole, first: string, rest: string, angle: string) => {
        const self = angle ? undefined : bound(first + rest)
        const parameter = bound(first)
        return self ?? (parameter === undefined ? whole : parameter + rest + angle)
      },
    )
}

function argumentFor(parameter: TemplateParameter, sample: string, soFar: Instance): string {
  if (parameter.default !== undefined) return substitute(parameter.default, soFar)
  if (parameter.kind === 'type') return sample
  if (parameter.kind === 'template') return 'WitnessTemplate'
  if (parameter.type === 'bool') return 'true'
  return /^[a-z ]+$/.test(parameter.type ?? '') ? '2' : `static_cast<${substitute(parameter.type ?? '', soFar)}>(0)`
}

export interface Binding extends Instance {
  /** The argument for each parameter. */
  values: string[]
}

/** Fills in one more parameter list: once with each sample, and once with another for each parameter. */
export function bind(outer: Instance, parameters: readonly TemplateParameter[] | undefined): Binding[] {
  if (!parameters?.length) return [{ ...outer, values: [] }]
  const alike = (outer.sample === undefined ? SAMPLES : [outer.sample]).map((sample) => [sample])
  const isMixable = parameters.filter((one) => one.kind === 'type' && one.default === undefined).length > 1
  return [...alike, ...(isMixable && outer.sample === undefined ? [SAMPLES] : [])].map((samples) => {
    const [sample = ''] = samples
    const bindings = { ...outer.bindings }
    const values = parameters.map((parameter, index) => {
      const value = argumentFor(parameter, samples[index] ?? sample, { ...outer, bindings })
      bindings[`$${outer.depth}_${index}`] = value
      if (parameter.name) bindings[parameter.name] = value
      return value
    })
    return { type: outer.type, bindings, depth: outer.depth + 1, sample, values }
  })
}

/** The ways to name a declaration that is a type, a variable or a concept, as a member of `holders`. */
export function instancesOf(declaration: Declaration, holders: readonly Instance[], withDefaults = false): Instance[] {
  const { template, name, qualified } = declaration
  return holders.flatMap((holder) =>
    bind(holder, template).map((binding) => {
      const written = holder.type
        ? `${holder.type}::${name}`
        : 'spelling' in declaration
          ? declaration.spelling
          : qualified
      const given = binding.values.filter((_, index) => withDefaults || template?.[index]?.default === undefined)
      const isSpecialisation = declaration.kind === 'record' && declaration.isSpecialisation
      const type = isSpecialisation
        ? substitute(written, binding)
        : template
          ? `${written}<${given.join(', ')}>`
          : written
      // Inside a class template, its bare name means the instance.
      return {
        ...binding,
        type,
        bindings: template ? { ...binding.bindings, [qualified.replace(/<.*>$/, '')]: type } : binding.bindings,
      }
    }),
  )
}
