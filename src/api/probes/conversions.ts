import { LIMITS } from '../../limits/index.js'
import type { RecordDeclaration, Type } from '../../toolchain/clang/declarations.js'
import { fieldsOf, functionsOf, requiredArguments, type Surface } from '../surface/surface.js'

/** An argument that converts to a parameter's type: a literal, or a variable `@` of another type. */
export interface Conversion {
  literal?: string
  variable?: string
}

/** The type that a temporary may be passed as; undefined for a reference that needs a variable. */
function valueTypeOf({ canonical, category }: Type): string | undefined {
  if (category === 'lvalue' && !canonical.startsWith('const ')) return undefined
  return category === 'pointer' ? canonical : canonical.replace(/^const | ?&+$/g, '')
}

export function literalFor(type: Type): string | undefined {
  const value = valueTypeOf(type) ?? ''
  if (/^((unsigned )?(short|int|long|long long)|float|double)$/.test(value)) return '1'
  return /^std::(basic_string(_view)?<char\b[^*&]*>|string(_view)?)$|^const char \*$/.test(value) ? '"text"' : undefined
}

export const isEmptyValue = (argument: string): boolean => /^(nullptr|NULL|0|\{ ?\})$/.test(argument)

/** Clients write `{}` for "nothing" or "the defaults", not for any class that happens to allow it. */
const hasMeaningfulDefault = (value: string, record: RecordDeclaration | undefined): boolean =>
  /^std::(vector|list|deque|(unordered_)?(map|set)|optional|function|span|initializer_list)</.test(value) ||
  /(Options|Config|Settings|Params)$/.test(value) ||
  (record !== undefined &&
    fieldsOf(record).some(({ access, initializer }) => access === 'public' && initializer !== undefined))

function literalsFor(type: Type, record: RecordDeclaration | undefined): string[] {
  const value = valueTypeOf(type)
  if (value === undefined) return []
  const literal = literalFor(type)
  if (literal === '1') return [literal, /^(float|double)$/.test(value) ? '1.5' : '0']
  if (literal) return [literal]
  if (/^std::vector<(int|long|unsigned int|double)[,>]/.test(value)) return ['{}', '{1, 2}']
  if (type.category === 'pointer' || type.category === 'callback')
    return /\b(w?char|char\d+)(_t)? \*$/.test(value) ? [] : ['nullptr', '0']
  if (/^std::(function|(shared|unique)_ptr)</.test(value)) return ['nullptr']
  return hasMeaningfulDefault(value, record) ? ['{}'] : []
}

/** The types that a record converts from, by a constructor of its own or as their base. */
function sourcesOf(surface: Surface, type: Type, record: RecordDeclaration): string[] {
  const converted = functionsOf(record)
    .filter(
      (one) =>
        one.role === 'constructor' && one.access === 'public' && !one.isExplicit && !one.isDeleted && !one.template,
    )
    .flatMap((one) => (requiredArguments(one) === 1 ? (one.parameters[0]?.type ?? []) : []))
    .filter((source) => !source.mentions.includes(record.qualified) && !surface.mentionsHidden(source))
  const derived = surface.derivedFrom(record).filter((one) => !one.template && !surface.isHidden(one))
  return [
    ...(type.category === 'pointer'
      ? []
      : converted.slice(0, LIMITS.conversionSources).map(({ declarator }) => declarator)),
    ...derived
      .slice(0, LIMITS.conversionSources)
      .map(({ qualified }) => `${qualified} ${type.category === 'pointer' ? '*' : '&'}@`),
  ]
}

/** What clients pass for a parameter besides a variable of its very type. */
export function conversionsTo(surface: Surface, type: Type): Conversion[] {
  const record = surface
    .lookup(type.canonical.replace(/^const | ?[*&]$/g, ''))
    .find((one): one is RecordDeclaration => one.kind === 'record')
  return [
    ...literalsFor(type, record).map((literal) => ({ literal })),
    ...(record ? sourcesOf(surface, type, record) : []).map((variable) => ({ variable })),
  ]
}
