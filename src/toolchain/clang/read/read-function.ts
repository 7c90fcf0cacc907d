import { isRecord, Kind, TypeKind, type Cursor } from '../cursors.js'
import type { Common, FunctionDeclaration, Parameter, TemplateParameter, Type } from '../declarations.js'
import type { TypeReader } from './read-types.js'
import type { Reader } from './reader.js'

const UNIQUE_EXTERNAL_LINKAGE = 3
const EXTERNAL_LINKAGE = 4
const VISIBILITY = { hidden: 1, default: 3 }
const NOEXCEPT_SPECIFICATIONS = [1, 4] // throw() and noexcept
const TEMPLATE_PARAMETER_KINDS: Record<number, TemplateParameter['kind']> = {
  [Kind.typeParameter]: 'type',
  [Kind.valueParameter]: 'value',
  [Kind.templateParameter]: 'template',
}
const ROLES: Record<number, FunctionDeclaration['role']> = {
  [Kind.method]: 'method',
  [Kind.constructor]: 'constructor',
  [Kind.destructor]: 'destructor',
  [Kind.conversion]: 'conversion',
}

export const hasExternalLinkage = (reader: Reader, cursor: Cursor): boolean =>
  reader.clang.linkage(cursor) === EXTERNAL_LINKAGE

/** The unit is parsed with protected visibility, so any other is the header's own word. */
export const isMarkedVisible = (reader: Reader, cursor: Cursor): boolean =>
  reader.clang.visibility(cursor) === VISIBILITY.default

/** What follows the first ` = ` outside brackets. */
export function initializerIn(text: string): string | undefined {
  let depth = 0
  for (const { 0: token, index } of text.matchAll(/ = | [<>]+=? |->|[<([{>)\]}]/g)) {
    if (token === ' = ' && depth <= 0) return text.slice(index + token.length)
    if (token.length === 1) depth += '<([{'.includes(token) ? 1 : -1
  }
  return undefined
}

export function readTemplateParameters(reader: Reader, types: TypeReader, children: Cursor[]): TemplateParameter[] {
  return children.flatMap((child) => {
    const kind = TEMPLATE_PARAMETER_KINDS[child.kind]
    if (!kind) return []
    const text = reader.print(child)
    const fallback = initializerIn(text)
    return {
      name: reader.clang.spelling(child),
      kind,
      isPack: /\.\.\. ?[\w:]*$/.test(text) && fallback === undefined,
      ...(kind === 'value' && { type: types.read(reader.clang.type(child)).canonical }),
      ...(fallback !== undefined && { default: fallback }),
    }
  })
}

/** libclang does not list the template parameters that `auto` stands for. Each is named after its concept. */
function withAutoParameters(reader: Reader, listed: TemplateParameter[], parameters: Cursor[]): TemplateParameter[] {
  const invented = parameters.flatMap((parameter): TemplateParameter | [] => {
    const [written = ''] = reader.print(parameter).split(' = ')
    const [match, concept = ''] = /(?:\b(?!const )(\w+)(?:<.*>)? )?\bauto\b/.exec(written) ?? []
    return match === undefined ? [] : { name: concept, kind: 'type', isPack: written.includes('...') }
  })
  return [...listed.filter(({ name }) => !name.includes(':')), ...invented]
}

/** Older versions of clang print a template without its requires-clause. */
export function withRequirement(reader: Reader, cursor: Cursor, text: string): string {
  if (text.includes('requires ')) return text
  const written = /\brequires\b[^]*/.exec(reader.sourceOf(cursor, true).replace(/\/\/.*|\/\*[^]*?\*\//g, ''))?.[0]
  return written ? `${text} /* ${written.replace(/\s+/g, ' ').trim()} … */` : text
}

/** A parameter's type as callers see it: arrays are pointers, and its own `const` does not count. */
function adjusted(written: Type, canonical: Type): Type {
  const decays =
    written.category === 'array' ||
    (written.category === 'callback' && !canonical.canonical.includes(written.canonical))
  if (decays && written.category === 'array') return canonical
  const unqualified = written.declarator.replace(/\*const @/, '*@').replace(/^const (?=[^*&]*$)/, '')
  const isAsWritten = unqualified === written.declarator && canonical.canonical === written.canonical
  return isAsWritten ? written : { ...written, canonical: canonical.canonical, declarator: unqualified }
}

/** clang prints what it has worked out of a special member's exceptions, which depends on the bodies that it parsed. */
function withoutImplicitNoexcept(reader: Reader, cursor: Cursor, text: string): string {
  const plain = text.replace(/ noexcept(?!\()/, '')
  const isImplicit = plain.includes(' noexcept(false)') && /^[^(]*\([^()]*\)\s*(=|;|\{|$)/.test(reader.sourceOf(cursor))
  return isImplicit ? plain.replace(' noexcept(false)', '') : plain
}

export function readFunction(reader: Reader, types: TypeReader, cursor: Cursor, common: Common): FunctionDeclaration {
  const { clang } = reader
  const isTemplate = cursor.kind === Kind.functionTemplate
  const kind = isTemplate ? clang.templatedKind(cursor) : cursor.kind
  const role = ROLES[kind] ?? 'free'
  const children = reader.clang.children(cursor)
  const type = clang.type(cursor)
  const canonical = clang.canonicalType(type)
  const isDependent = isTemplate || reader.scopeOf(cursor).isDependent
  const canonicalParameters = types.parametersOf(canonical)
  // The parameters of a returned function pointer come first.
  const declared =
    canonicalParameters.length > 0
      ? children.filter((child) => child.kind === Kind.parameter).slice(-canonicalParameters.length)
      : []
  const hasDefaults = common.text.includes(' = ')
  const parameters = canonicalParameters.map((parameterType, index): Parameter => {
    const child = declared[index]
    const fallback = child && hasDefaults ? initializerIn(reader.print(child)) : undefined
    const value = child && fallback !== undefined && !isDependent ? reader.evaluate(child) : undefined
    return {
      type: adjusted(types.read(child ? clang.type(child) : parameterType), types.read(parameterType)),
      default: fallback,
      value,
    }
  })

  const result = types.read(clang.resultType(cursor))
  const name =
    role === 'conversion'
      ? `operator ${result.canonical}`
      : role === 'constructor' || role === 'destructor'
        ? common.name.replace(/<.*/s, '')
        : common.name
  const text =
    role === 'destructor' || common.text.endsWith('= default')
      ? withoutImplicitNoexcept(reader, cursor, common.text)
      : common.text
  const specifiers = text.slice(0, text.lastIndexOf(`${common.name.replace(/(?<=\w)<.*/s, '')}(`) + 1) || text
  const isMember = role !== 'free' && isRecord(clang.parent(cursor))
  const isVirtual = isMember && !isTemplate && clang.isVirtual(cursor)
  const isDeleted = /= delete(\(.*\))?$/.test(text)
  const isOutOfLine = !isDependent && !isDeleted && !clang.isInlined(cursor) && !text.endsWith('= default')
  const linkage = isOutOfLine ? clang.linkage(cursor) : undefined
  const isLinked = linkage === EXTERNAL_LINKAGE
  const overridden = isVirtual ? clang.overridden(cursor) : []
  return {
    kind: 'function',
    ...common,
    name,
    qualified: common.scope ? `${common.scope}::${name}` : name,
    text: isDependent ? withRequirement(reader, cursor, isTemplate ? text.replace(/^template <> /, '') : text) : text,
    role,
    parameters,
    result,
    qualifiers: isMember
      ? `${clang.isConstMethod(cursor) ? 'const ' : ''}${'&'.repeat(clang.refQualifier(type))}`.trim()
      : '',
    convention: clang.convention(type),
    template: isTemplate
      ? withAutoParameters(
          reader,
          readTemplateParameters(reader, types, children),
          /\bauto\b/.test(text) ? declared : [],
        )
      : undefined,
    specialisation:
      !isTemplate && /^template ?<>/.test(text)
        ? (new RegExp(`\\b${name.replace(/\W/g, '\\$&')}(<.*?>)\\(`).exec(text)?.[1] ?? '<>')
        : undefined,
    isVariadic: canonical.kind === TypeKind.function && clang.isVariadic(canonical) !== 0,
    isUnprototyped: canonical.kind === TypeKind.unprototyped,
    isStatic: isMember && clang.isStaticMethod(cursor),
    isVirtual,
    isPure: isVirtual && clang.isPure(cursor),
    isFinal: children.some((child) => child.kind === Kind.finalAttribute),
    isNodiscard: children.some((child) => child.kind === Kind.nodiscardAttribute),
    hasLocalType: linkage === UNIQUE_EXTERNAL_LINKAGE,
    overrides: overridden.length > 0 ? overridden.map((other) => reader.scopeOf(other).name) : undefined,
    isDeleted,
    isExplicit: /\bexplicit\b(?!\(false\))/.test(specifiers),
    isConstexpr: /\bconst(expr|eval)\b/.test(specifiers),
    isNoexcept:
      (text === common.text && NOEXCEPT_SPECIFICATIONS.includes(clang.exceptionSpecification(cursor))) ||
      /\) ?(const )?&* ?noexcept\((?!false\))/.test(text),
    symbol: isLinked ? clang.mangling(cursor) : undefined,
    isHidden: isLinked && clang.visibility(cursor) === VISIBILITY.hidden,
    isExported: isLinked && isMarkedVisible(reader, cursor),
  }
}
