import { LIMITS } from '../../limits/index.js'
import { unique } from '../../model/collections.js'
import { doubtBecause } from '../../model/finding.js'
import { code } from '../../model/text.js'
import type { FunctionDeclaration, Type } from '../../toolchain/clang/declarations.js'
import type { Site } from '../surface/pairs.js'
import { requiredArguments } from '../surface/surface.js'
import { bind, type Binding } from '../surface/samples/template-samples.js'
import { decayed, type Client } from './client-code.js'
import { conversionsTo, isEmptyValue, literalFor } from './conversions.js'
import { probesFor, type Probe } from './probe.js'

const OPERATOR = /^operator ?([-+*/%^&|<>=!]{1,3}|<=>)$/

export const bindingsOf = (callee: FunctionDeclaration, site: Site): Binding[] =>
  site.holders.flatMap((holder) => bind(holder, callee))

const parametersOf = (client: Client, types: Type[], binding: Binding): string[] =>
  types.map((type, index) => client.declare(type, `a${index}`, binding))

const asVariable = ({ category }: Type, index: number): string =>
  category === 'rvalue' ? `std::move(a${index})` : `a${index}`

const asTemporary = ({ category }: Type, index: number): string =>
  category === 'lvalue' ? `a${index}` : `std::move(a${index})`

const asLvalue = (_: Type, index: number): string => `a${index}`

const asLiteral = (type: Type, index: number): string => literalFor(type) ?? asVariable(type, index)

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
  const last = binding.given > 0 && !isDeduced(callee.template?.[0]?.name ?? '', 0) ? Math.max(needed, 0) : needed
  return (
    callee.specialisation ??
    (last < 0 ? '' : `<${binding.values.slice(0, callee.template?.[0]?.isPack ? 1 : last + 1).join(', ')}>`)
  )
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

const selfOf = ({ qualifiers }: FunctionDeclaration, { type }: Binding): string =>
  `${qualifiers.startsWith('const') ? 'const ' : ''}${type} &self`

const discarded = (call: string): string => `${call.startsWith('(') ? '(void)' : ''}${call};`

/** The variables that a call is given, and how it passes them. */
interface Call {
  parameters: string[]
  args: string[]
}

function construction(
  client: Client,
  callee: FunctionDeclaration,
  { type }: Binding,
  { parameters, args }: Call,
): string {
  if (callee.access === 'public')
    return client.body(parameters, `${type} value${args.length > 0 ? `(${args.join(', ')})` : ''};`)
  return derivedConstruction(type, { parameters, args })
}

const derivedConstruction = (type: string, { parameters, args }: Call): string =>
  `struct Witness : ${type} {\n  Witness(${parameters.join(', ')}) : ${type}(${args.join(', ')}) {}\n};`

function written(
  client: Client,
  callee: FunctionDeclaration,
  binding: Binding,
  call: Call,
  { use = discarded, isTemporary = callee.qualifiers.endsWith('&&') } = {},
): string {
  if (callee.role === 'constructor') return construction(client, callee, binding, call)
  if (callee.role === 'destructor') {
    return callee.access === 'public'
      ? client.body([`${binding.type} *self`], 'delete self;')
      : `struct Witness : ${binding.type} { ~Witness() {} };`
  }
  const statement = (prefix: string): string => {
    const object = prefix === 'this->' ? '(*this)' : prefix && 'self'
    return use(callOf(client, callee, binding, object && isTemporary ? `std::move(${object})` : object, call.args))
  }
  return client.inScopeOf(callee, binding, call.parameters, statement, selfOf(callee, binding))
}

/** With variables and with temporaries: all that a search through many functions can afford. */
function briefCalls(client: Client, callee: FunctionDeclaration, binding: Binding, types: Type[]): string[] {
  const parameters = parametersOf(client, types, binding)
  const ways = client.isC ? [asVariable] : [asVariable, asTemporary, ...(callee.template ? [asLvalue] : [])]
  const extras = callee.isVariadic ? [['0'], ['0', '0'], []] : [[]]
  return ways.flatMap((pass) =>
    extras.map((extra) => written(client, callee, binding, { parameters, args: [...types.map(pass), ...extra] })),
  )
}

function furtherCalls(client: Client, callee: FunctionDeclaration, binding: Binding, types: Type[]): string[] {
  const { role, qualifiers, result, name } = callee
  const call = { parameters: parametersOf(client, types, binding), args: types.map(asVariable) }
  if (role === 'destructor') return [written(client, { ...callee, access: 'protected' }, binding, call)]
  const withLiterals = client.isC ? [] : [written(client, callee, binding, { ...call, args: types.map(asLiteral) })]
  if (role === 'constructor') return [...withLiterals, derivedConstruction(binding.type, call)]
  const use = (expression: string): string => `${client.declare(decayed(result), 'result', binding)} = ${expression};`
  const hasUsableResult = result.category !== 'void' && !client.surface.mentionsHidden(result)
  const suitsTemporaries = role === 'method' && !qualifiers.includes('&') && !name.startsWith('operator')
  return [
    ...withLiterals,
    ...(hasUsableResult ? [written(client, callee, binding, call, { use })] : []),
    ...(suitsTemporaries ? [written(client, callee, binding, call, { isTemporary: true })] : []),
  ]
}

/** The parameter types of a call with every argument, of one with the fewest, and of one with a longer pack. */
function argumentTypes(client: Client, callee: FunctionDeclaration): Type[][] {
  if (callee.access === 'private' || callee.isDeleted) return []
  const types = callee.parameters.map(({ type }) => type)
  // Clients pass a hidden type only by conversion, which we cannot imitate.
  const firstHidden = types.findIndex((type) => client.surface.mentionsHidden(type))
  const [fewest, most] = [requiredArguments(callee), firstHidden < 0 ? types.length : firstHidden]
  const lists = (fewest <= most ? unique([most, fewest]) : []).map((count) => types.slice(0, count))
  const pack = firstHidden < 0 && callee.template ? types.filter(({ canonical }) => canonical.endsWith('...')) : []
  return pack.length === 1 ? [...lists, [...types, ...pack]] : lists
}

/** Calls in which one argument is of another type, which converts to that of its parameter. */
function convertingCalls(client: Client, callee: FunctionDeclaration, binding: Binding, types: Type[]): Probe[] {
  const parameters = parametersOf(client, types, binding)
  return types.flatMap((type, index) =>
    conversionsTo(client.surface, type).flatMap(({ variable, literal = `a${index}` }) => {
      const call = {
        parameters: parameters.toSpliced(index, 1, ...(variable ? [variable.replace('@', `a${index}`)] : [])),
        args: types.map(asVariable).with(index, literal),
      }
      const isRare =
        isEmptyValue(literal) &&
        client.habits.usesOtherwise(callee.name, ({ args }) => isEmptyValue(args?.[index] ?? ''))
      const doubt = isRare
        ? doubtBecause(`no test or example of the repository passes ${code(literal)} there`)
        : undefined
      return probesFor('calls', [binding], () => written(client, callee, binding, call)).map((probe) => ({
        doubt,
        ...probe,
      }))
    }),
  )
}

/** A call or two for each instance of a function. */
export const plainCalls = (client: Client, callee: FunctionDeclaration, site: Site): Probe[] =>
  probesFor('calls', bindingsOf(callee, site), (binding) =>
    argumentTypes(client, callee).flatMap((types) => briefCalls(client, callee, binding, types)),
  )

/** Also with literals, with arguments that must be converted, and with the result put to use. */
export function calls(client: Client, callee: FunctionDeclaration, site: Site): Probe[] {
  const lists = argumentTypes(client, callee)
  const bindings = bindingsOf(callee, site)
  const further = (binding: Binding): Probe[] =>
    lists.flatMap((types) => [
      ...probesFor('calls', [binding], () => furtherCalls(client, callee, binding, types)),
      ...(client.isC || binding.step !== undefined ? [] : convertingCalls(client, callee, binding, types)),
    ])
  return [...plainCalls(client, callee, site), ...bindings.slice(0, LIMITS.thoroughInstances).flatMap(further)]
}

/** Calls with objects of a client's classes, derived from those of the parameters. A template matches those better. */
export function derivedCalls(client: Client, callee: FunctionDeclaration, site: Site): Probe[] {
  const [types = []] = argumentTypes(client, callee)
  const mayBeDerived = ({ canonical }: Type): boolean =>
    /^(const )?[\w:]+(<.*>)?( &)?$/.test(canonical) &&
    client.surface
      .lookup(canonical.replace(/^const |<.*| &$/g, ''))
      .some((one) => one.kind === 'record' && one.isComplete && client.canDeriveFrom(one))
  if (!types.some(mayBeDerived)) return []
  return probesFor(
    'calls with a derived class',
    bindingsOf(callee, site).slice(0, LIMITS.thoroughInstances),
    (binding) => {
      const classes = types.flatMap((type, index) =>
        mayBeDerived(type)
          ? `struct Witness${index} : ${client.declare(type, '', binding).replace(/^const | ?&$/g, '')} {};\n`
          : [],
      )
      const parameters = types.map((type, index) =>
        mayBeDerived(type) ? `Witness${index} &a${index}` : client.declare(type, `a${index}`, binding),
      )
      return classes.join('') + written(client, callee, binding, { parameters, args: types.map(asVariable) })
    },
  )
}

/** A call of a public function as an expression, with the variables that it needs. */
export function callExpressions(
  client: Client,
  callee: FunctionDeclaration,
  site: Site,
): { parameters: string[]; expression: string; isUnusual?: boolean }[] {
  const [types] = callee.access === 'public' ? argumentTypes(client, callee) : []
  if (!types) return []
  const object = callee.role === 'method' && !callee.isStatic ? 'self' : ''
  return bindingsOf(callee, site).map((binding) => ({
    parameters: [...(object ? [selfOf(callee, binding)] : []), ...parametersOf(client, types, binding)],
    expression: callOf(client, callee, binding, object, types.map(asVariable)),
    isUnusual: binding.isUnusual,
  }))
}

/** Constructions that leave the arguments of a class template to be deduced. */
export function deductions(client: Client, callee: FunctionDeclaration, site: Site): Probe[] {
  const owner = site.record?.before
  const isDeducible =
    callee.role === 'constructor' && callee.access === 'public' && owner?.template && !owner.isSpecialisation
  if (!isDeducible || client.standard < 2017) return []
  // Any constructor of a class template allows deduction by accident, and an alias of it never does.
  const isShown = client.habits.mentionsOf(owner.name).some(({ isInClient, bracket }) => isInClient && bracket !== '<')
  if (owner.qualified !== site.record?.after.qualified && !isShown) return []
  return probesFor('deductions of its template arguments', bindingsOf(callee, site), (binding) =>
    argumentTypes(client, callee)
      .filter(({ length }) => length > 0)
      .map((types) =>
        client.body(
          parametersOf(client, types, binding),
          `${owner.qualified} value(${types.map(asTemporary).join(', ')});`,
        ),
      ),
  )
}

/** Uses of a constructor or conversion function that never name it. */
export function implicitConversions(
  client: Client,
  callee: FunctionDeclaration,
  site: Site,
  withControl = false,
): Probe[] {
  const isConversion = callee.role === 'conversion'
  const types = callee.parameters.slice(0, Math.max(requiredArguments(callee), 1)).map(({ type }) => type)
  const isImplicit = !callee.isExplicit && callee.access === 'public' && (isConversion || callee.role === 'constructor')
  if (!isImplicit || types.some((type) => client.surface.mentionsHidden(type))) return []
  const args = types.map(asVariable)
  const argument = args.length === 1 ? args.join() : `{${args.join(', ')}}`
  return bindingsOf(callee, site).flatMap((binding) => {
    const [target, value] = isConversion
      ? [client.declare(callee.result, '', binding), 'self']
      : [binding.type, argument]
    const parameters = isConversion ? [`${binding.type} &self`] : parametersOf(client, types, binding)
    const control = client.body(parameters, `${target} value(${isConversion ? value : args.join(', ')});`)
    const conversion = client.body(parameters, `${target} value = ${value};`)
    return probesFor('implicit conversions', [binding], () => conversion).map((probe) =>
      withControl ? { ...probe, control } : probe,
    )
  })
}
