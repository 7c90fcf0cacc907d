import { LIMITS } from '../../limits/index.js'
import { reach, unique, uniqueBy } from '../../model/collections.js'
import type { Declaration, MacroDeclaration } from '../../toolchain/clang/declarations.js'
import type { Surface } from '../surface/surface.js'
import type { Client } from './client-code.js'

/** One guess at what a parameter of a macro stands for: a variable `@`, a literal, or both. */
interface Guess {
  variable?: string
  literal?: string
}

/** The arguments of one call of a macro. */
export interface MacroArguments {
  /** The same for calls whose arguments have the same types. */
  guess?: string
  parameters: string[]
  args: string[]
}

const NUMBER: Guess = { variable: 'int @', literal: '1' }
const ANY: Guess[] = [
  NUMBER,
  { variable: 'const char *@', literal: '"text"' },
  { variable: 'int *@' },
  { literal: 'int' },
  { literal: 'witness_name' },
]

const isMacro = (declaration: Declaration): declaration is MacroDeclaration => declaration.kind === 'macro'

/** A macro and those that it expands. */
export const expandedBy = (surface: Surface, macro: MacroDeclaration): MacroDeclaration[] =>
  [
    ...reach([macro], ({ body }) => body.split(' ').flatMap((name) => surface.lookup(name).filter(isMacro))).keys(),
  ].slice(0, LIMITS.nestedMacros)

/** The call that a token stands in, and which argument it is there. */
function callAround(tokens: readonly string[], at: number): { callee: string; position: number } | undefined {
  let [depth, position] = [0, 0]
  for (let index = at - 1; index > 0; index--) {
    const token = tokens[index]
    depth += Number(token === ')') - Number(token === '(')
    if (token === ',' && depth === 0) position++
    if (depth >= 0) continue
    const callee = tokens[index - 1] ?? ''
    if (/^\w+$/.test(callee)) return { callee, position }
    ;[depth, position] = [0, 0]
  }
  return undefined
}

/** What the body shows of a parameter: the function that gets it, or the record whose member it reads. */
function guessesFromBody(surface: Surface, macro: MacroDeclaration, parameter: string, depth = 0): Guess[] {
  const tokens = macro.body.split(' ')
  return tokens.flatMap((token, index): Guess[] => {
    if (token !== parameter || tokens[index - 1] === '#' || depth > LIMITS.macroArgumentDepth) return []
    const [, access, member = ''] = /^(?:\) )?(->|\.) (\w+)/.exec(tokens.slice(index + 1, index + 4).join(' ')) ?? []
    if (access) {
      const owners = surface.named(member).flatMap((field) => surface.ownerOf(field) ?? [])
      return owners.map(({ spelling }) => ({ variable: `${spelling} ${access === '->' ? '*' : ''}@` }))
    }
    const { callee = '', position = 0 } = callAround(tokens, index) ?? {}
    return surface.named(callee).flatMap((target): Guess[] => {
      if (isMacro(target)) return guessesFromBody(surface, target, target.parameters?.[position] ?? '\0', depth + 1)
      const type = target.kind === 'function' && !target.template ? target.parameters[position]?.type : undefined
      if (!type) return []
      const variable = type.declarator.includes('$') ? undefined : type.declarator
      return [ANY.find((guess) => guess.variable === variable) ?? { variable }]
    })
  })
}

function listsFor(guesses: readonly Guess[], isGuess = true): MacroArguments[] {
  const guess = isGuess ? JSON.stringify(guesses) : undefined
  const write = (prefersLiterals: boolean): MacroArguments => {
    const chosen = guesses.map(({ variable, literal }) =>
      literal !== undefined && (prefersLiterals || !variable) ? literal : undefined,
    )
    return {
      guess,
      parameters: guesses.flatMap(({ variable = 'int @' }, index) =>
        chosen[index] ? [] : variable.replace('@', `a${index}`),
      ),
      args: chosen.map((literal, index) => literal ?? `a${index}`),
    }
  }
  return uniqueBy([write(false), write(true)], ({ args }) => args.join())
}

/** The types that a `_Generic` selection lists are no guesses: each was promised. */
function genericSelections(surface: Surface, macro: MacroDeclaration, count: number): MacroArguments[] {
  const bodies = expandedBy(surface, macro).filter(({ body }) => body.includes('_Generic'))
  const types = bodies.flatMap(({ body }) => [...body.matchAll(/, ([\w* ]+) :/g)].map(([, type = '']) => type))
  const variables = unique(types.flatMap((type) => (type === 'default' ? ['int @', 'double @'] : `${type} @`)))
  return variables.flatMap((variable) =>
    Array.from({ length: count }, (_, at) => at).flatMap((at) => [
      ...listsFor(
        Array.from({ length: count }, () => ({ variable })),
        false,
      ),
      ...listsFor(
        Array.from({ length: count }, (_, index) => (index === at ? { variable } : NUMBER)),
        false,
      ),
    ]),
  )
}

/** Argument lists for a function-like macro, the likeliest first. */
export function macroArguments({ surface }: Client, macro: MacroDeclaration): MacroArguments[] {
  const parameters = (macro.parameters ?? []).map((name) => (name === '...' ? '__VA_ARGS__' : name.replace('...', '')))
  const shown = parameters.map((parameter) => guessesFromBody(surface, macro, parameter)[0])
  const likeliest = shown.map((guess) => guess ?? NUMBER)
  const guesses = uniqueBy(
    [
      likeliest,
      ...ANY.map((guess) => shown.map((known) => known ?? guess)),
      ...ANY.flatMap((guess) => likeliest.map((_, index) => likeliest.with(index, shown[index] ?? guess))),
      ...ANY.map((guess) => parameters.map(() => guess)),
    ],
    (list) => JSON.stringify(list),
  ).slice(0, LIMITS.macroGuesses)
  const isVariadic = macro.parameters?.at(-1)?.endsWith('...') === true
  const withOtherLengths = (list: Guess[]): MacroArguments[] => {
    const guess = JSON.stringify(list)
    const others = isVariadic ? [[...list, NUMBER], ...(list.length > 1 ? [list.slice(0, -1)] : [])] : []
    return [list, ...others].flatMap((one) => listsFor(one)).map((one) => ({ ...one, guess }))
  }
  return [...genericSelections(surface, macro, parameters.length), ...guesses.flatMap(withOtherLengths)]
}
