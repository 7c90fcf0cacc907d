import { unique } from '../../model/collections.js'
import type { FunctionDeclaration, Type } from '../../toolchain/clang/declarations.js'
import type { Site } from '../surface/pairs.js'
import { requiredArguments } from '../surface/surface.js'
import { bind, type Binding } from '../surface/template-samples.js'
import type { Client } from './client-code.js'
import { probes, type Probe } from './probe.js'

const OPERATOR = /^operator ?([-+*/%^&|<>=!]{1,3}|<=>)$/

const bindingsOf = (callee: FunctionDeclaration, site: Site): Binding[] =>
  site.holders.flatMap((holder) => bind(holder, callee.template))

const parametersOf = (client: Client, types: Type[], binding: Binding): string[] =>
  types.map((type, index) => client.declare(type, `a${index}`, binding))

const asVariable = ({ category }: Type, index: number): string =>
  category === 'rvalue' ? `std::move(a${index})` : `a${index}`

const asTemporary = ({ category }: Type, index: number): string =>
  category === 'lvalue' ? `a${index}` : `std::move(a${index})`

function asLiteral(type: Type, index: number): string {
  if (/^(unsigned )?(short|int|long|long long)$/.test(type.canonical)) return '1'
  const isString = /^(const )?std::basic_string(_view)?<char\b[^*&]*>( &)?$/.test(type.canonical)
  return isString && (type.category !== 'lvalue' || type.canonical.startsWith('const'))
    ? '"text"'
    : asVariable(type, index)
}

/** The template arguments that a call must spell because they cannot be deduced. */
function explicitArguments(callee: FunctionDeclaration, binding: Binding): string {
  const isDeduced = (name: string, index: number): boolean =>
    callee.parameters.some(
      ({ type }) =>
        type.canonical.includes(`$${binding.depth - 1}_${index}`) ||
        (name !== '' && new RegExp(`\\b${name}\\b`).test(type.canonical)),
    )
  const needed = (callee.template ?? []).findLastIndex(
    (parameter, index) => parameter.default === undefined && !parameter.isPack && !isDeduced(parameter.name, index),
  )
  return callee.specialisation ?? (needed < 0 ? '' : `<${binding.values.slice(0, needed + 1).join(', ')}>`)
}

/**
 * A call as an expression, on `object` if that is not ''. Operators are written as operators, so it does not matter
 * where they are declared.
 */
export function callOf(
  client: Client,
  callee: FunctionDeclaration,
  binding: Binding,
  object: string,
  args: string[],
): string {
  const operands = object ? [object, ...args] : args
  const operator = OPERATOR.exec(callee.name)?.[1]
  if (operator && operands.length === 2 && !/^(\+\+|--)$/.test(operator)) return `(${operands.join(` ${operator} `)})`
  if (operator && operands.length === 1 && operator !== '->') return `(${operator}${operands.join()})`
  if (callee.role === 'constructor') return `${binding.type}(${args.join(', ')})`
  if (callee.role === 'guide')
    return `${callee.qualified.replace(/<deduction guide for (\w+)>/, '$1')}(${args.join(', ')})`
  if (callee.role === 'conversion') return `static_cast<${client.declare(callee.result, '', binding)}>(${object})`
  const unqualified = object ? `${object}.${callee.name}` : callee.name
  const name = object || callee.role === 'friend' ? unqualified : client.nameOf(callee, binding)
  return `${name}${explicitArguments(callee, binding)}(${args.join(', ')})`
}

/** Naming a template's call does not instantiate its body, which may not suit our sample types. */
const unevaluated = (expression: string): string => `typedef decltype(${expression}) WitnessResult;`

const passedAs = (type: string, value: string): string => `void (*take)(${type}); ${unevaluated(`take(${value})`)}`

function constructions(
  client: Client,
  callee: FunctionDeclaration,
  binding: Binding,
  parameters: string[],
  argumentLists: string[][],
): string[] {
  const { type, depth } = binding
  const fromDerived = `struct Witness : ${type} {\n  Witness(${parameters.join(', ')}) : ${type}(${argumentLists[0]?.join(', ') ?? ''}) {}\n};`
  // With one argument, `T(a)` would be a cast, which allows more than a construction.
  const direct = argumentLists.map((args) =>
    depth > 0
      ? unevaluated(`new ${type}(${args.join(', ')})`)
      : `${type} value${args.length > 0 ? `(${args.join(', ')})` : ''};`,
  )
  return [
    ...(callee.access === 'public' ? direct.map((statement) => client.body(parameters, statement)) : []),
    fromDerived,
  ]
}

function callsWith(client: Client, callee: FunctionDeclaration, binding: Binding, types: Type[]): string[] {
  const { role, access, qualifiers, result } = callee
  const parameters = parametersOf(client, types, binding)
  const ways = client.isC ? [asVariable] : [asVariable, asTemporary, asLiteral]
  const extras = callee.isVariadic ? [['0'], ['0', '0'], []] : [[]]
  const argumentLists = ways.flatMap((pass) => extras.map((extra) => [...types.map(pass), ...extra]))
  if (role === 'constructor') return constructions(client, callee, binding, parameters, argumentLists)
  if (role === 'destructor') {
    return [
      ...(access === 'public' ? [client.body([`${binding.type} *self`], 'delete self;')] : []),
      `struct Witness : ${binding.type} { ~Witness() {} };`,
    ]
  }

  const sparesBody = binding.depth > 0 && !client.hasDeducedResultNow(callee)
  const write = (use: (call: string) => string, args: string[], isTemporary = qualifiers.endsWith('&&')): string =>
    client.inScopeOf(
      callee,
      binding,
      parameters,
      (prefix) => {
        const object = prefix === 'this->' ? '(*this)' : prefix && 'self'
        return use(callOf(client, callee, binding, object && isTemporary ? `std::move(${object})` : object, args))
      },
      `${qualifiers.startsWith('const') ? 'const ' : ''}${binding.type} &self`,
    )
  const discard = (call: string): string =>
    sparesBody ? unevaluated(call) : `${call.startsWith('(') ? '(void)' : ''}${call};`
  const keep = (call: string): string =>
    sparesBody
      ? passedAs(client.declare(result, '', binding), call)
      : `${client.declare(result, 'result', binding)} = ${call};`
  const [args = []] = argumentLists
  return [
    ...argumentLists.map((list) => write(discard, list)),
    ...(result.category === 'void' || client.surface.mentionsHidden(result) ? [] : [write(keep, args)]),
    ...(role === 'method' && !qualifiers.includes('&') && !callee.name.startsWith('operator')
      ? [write(discard, args, true)]
      : []),
  ]
}

/** Calls with every argument and with the fewest, with temporaries and literals, and with the result put to use. */
export function calls(client: Client, callee: FunctionDeclaration, site: Site): Probe[] {
  if (callee.access === 'private' || callee.isDeleted) return []
  const types = callee.parameters.map(({ type }) => type)
  // Clients pass a hidden type only by conversion, which we cannot imitate.
  const firstHidden = types.findIndex((type) => client.surface.mentionsHidden(type))
  const [fewest, most] = [requiredArguments(callee), firstHidden < 0 ? types.length : firstHidden]
  const counts = fewest <= most ? unique([most, fewest]) : []
  return probes(
    'calls',
    bindingsOf(callee, site).flatMap((binding) =>
      counts.flatMap((count) => callsWith(client, callee, binding, types.slice(0, count))),
    ),
  )
}

/** Uses of a constructor or conversion function that never name it. */
export function implicitConversions(client: Client, callee: FunctionDeclaration, site: Site): Probe[] {
  const isConversion = callee.role === 'conversion'
  const types = callee.parameters.slice(0, Math.max(requiredArguments(callee), 1)).map(({ type }) => type)
  const isImplicit = !callee.isExplicit && callee.access === 'public' && (isConversion || callee.role === 'constructor')
  if (!isImplicit || types.some((type) => client.surface.mentionsHidden(type))) return []
  const args = types.map(asVariable)
  const argument = args.length === 1 ? args.join() : `{${args.join(', ')}}`
  const codes = bindingsOf(callee, site).map((binding) => {
    const [target, value] = isConversion
      ? [client.declare(callee.result, '', binding), 'self']
      : [binding.type, argument]
    const parameters = isConversion ? [`${binding.type} &self`] : parametersOf(client, types, binding)
    return client.body(parameters, binding.depth > 0 ? passedAs(target, value) : `${target} value = ${value};`)
  })
  return probes('implicit conversions', codes)
}
