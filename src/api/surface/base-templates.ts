import type { Declaration, Type } from '../../toolchain/clang/declarations.js'

// libclang shows the members of a template, not those of the instance that a class derives from.

/** The template arguments at the end of a type. */
export function argumentsOf({ canonical }: Type): string[] {
  const args: string[] = []
  let [depth, start] = [0, 0]
  for (const { 0: token, index } of canonical.matchAll(/[<>(),]/g)) {
    if (token === '<' || token === '(') depth++
    if (depth === 1 && token !== '<' && token !== '(') args.push(canonical.slice(start, index).trim())
    if (depth === 1) start = index + 1
    if (token === '>' || token === ')') depth--
  }
  return args
}

export function withArguments(type: Type, args: readonly string[]): Type {
  if (args.length === 0 || !type.canonical.includes('$0_')) return type
  const fill = (text: string): string =>
    text.replace(/\$0_(\d+)/g, (whole, index: string) => args[Number(index)] ?? whole)
  return { ...type, canonical: fill(type.canonical), declarator: fill(type.declarator), written: undefined }
}

/** A member of a class template, as an instance with these arguments has it. */
export function instantiated(member: Declaration, args: readonly string[]): Declaration {
  if (args.length === 0) return member
  if (member.kind === 'function') {
    const parameters = member.parameters.map((one) => ({ ...one, type: withArguments(one.type, args) }))
    return { ...member, parameters, result: withArguments(member.result, args) }
  }
  return 'type' in member ? { ...member, type: withArguments(member.type, args) } : member
}
