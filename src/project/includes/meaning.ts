import fs from 'node:fs'
import { groupBy, memoize } from '../../model/collections.js'
import { isInTree, isSource } from '../../model/paths.js'
import { code, identifiersIn } from '../../model/text.js'
import { isFile } from '../../system/files.js'
import type { Declaration, FunctionDeclaration, VariableDeclaration } from '../../toolchain/clang/declarations.js'
import type { Unit, Wants } from '../../toolchain/clang/unit.js'
import { gistOf } from '../../toolchain/diagnostics.js'
import type { Project } from '../project.js'
import { macroNameOf, opensBranch, type Directive } from '../scan/directives.js'
import { selectsFeatures } from '../stdlib/reserved-names.js'

/** What a parse must give for its meaning to be compared. */
export const MEANING: Wants = { declarations: true, bodies: true }

/** One parse, with the text that it was made from. */
export interface Reading {
  project: Project
  unit: Unit
}

/** What decides the code that a compiler makes of a declaration. */
const TELLING = `kind qualified canonical type result parameters value size alignment offset bitWidth body members
  enumerators underlying`.split(/\s+/)

/** A source's own symbols must stay, too: a lost prototype may take `extern "C"` with it. */
const essenceOf = (declaration: Declaration): string =>
  JSON.stringify(declaration, isSource(declaration.path) ? [...TELLING, 'symbol'] : TELLING)

const pathsIn = ({ files }: Unit): Set<string> => new Set(files.map(({ path }) => path))

function newError(before: Unit, after: Unit): string | undefined {
  const old = new Set(before.errors.map(gistOf))
  return after.errors.find((error) => !old.has(gistOf(error)))?.message
}

/** Each conditional branch of a file, with whether it is taken. */
function branchesIn({ project, unit }: Reading, path: string): { branch: Directive; isTaken: boolean }[] {
  const file = project.files.source(path)
  const inactive = unit.files.find((read) => read.path === path)?.inactive ?? []
  return file.directives
    .filter((directive) => opensBranch(directive) && directive !== file.guard().opening)
    .map((branch) => ({
      branch,
      isTaken: !inactive.some(([first, last]) => first <= branch.line && branch.line < last),
    }))
}

function flippedConditional(before: Reading, after: Reading, kept: string[]): string | undefined {
  for (const path of kept) {
    const [was, now] = [branchesIn(before, path), branchesIn(after, path)]
    const flipped = was.length === now.length && was.find(({ isTaken }, index) => isTaken !== now[index]?.isTaken)
    if (flipped) return `the conditional at ${path}:${flipped.branch.line} goes the other way`
  }
  return undefined
}

const namesTestedIn = memoize((outsideFile: string): Set<string> => {
  // A made-up header of an earlier run is gone.
  const text = isFile(outsideFile) ? fs.readFileSync(outsideFile, 'latin1') : ''
  const conditions = text.match(/^[ \t]*#[ \t]*(?:el)?if(?:.*\\\r?\n)*.*/gm) ?? []
  return new Set(identifiersIn(conditions.join(' ')))
})

function macrosDefinedIn({ files }: Project, paths: string[]): string[] {
  const definitions = paths.flatMap((path) => {
    const file = files.source(path)
    return file.directives.filter((directive) => directive.name === 'define' && directive !== file.guard().definition)
  })
  // Every library supplies `__has_feature` and its like for the compilers that lack them.
  return definitions.map(macroNameOf).filter((name) => !name.startsWith('__has_'))
}

/** A macro that tells the system's or another library's headers what to declare, here or on another platform. */
function lostSwitch(before: Reading, after: Reading, lost: string[]): string | undefined {
  const outside = after.unit.files.map(({ path }) => path).filter((path) => !isInTree(path))
  const isTested = (name: string): boolean => outside.some((path) => namesTestedIn(path).has(name))
  const active = new Set(before.unit.declarations?.filter(({ kind }) => kind === 'macro').map(({ name }) => name))
  const name = macrosDefinedIn(before.project, lost).find(
    (one) => selectsFeatures(one) || (active.has(one) && isTested(one)),
  )
  return name && `${code(name)} is no longer defined for the system's headers`
}

function alteredDeclaration({ files }: Project, kept: Declaration[], after: Declaration[]): string | undefined {
  const now = new Set(after.map(essenceOf))
  const isGuard = ({ path, line }: Declaration): boolean => files.source(path).guard().definition?.line === line
  const altered = kept.find((declaration) => !isGuard(declaration) && !now.has(essenceOf(declaration)))
  return altered && `${code(altered.qualified)} is no longer the same`
}

const isSpecialisation = (declaration: Declaration): boolean =>
  (declaration.kind === 'record' && declaration.isSpecialisation === true) ||
  (declaration.kind === 'function' && declaration.specialisation !== undefined) ||
  (declaration.kind === 'variable-template' && declaration.text.includes(`${declaration.name}<`)) ||
  /^template ?<>/.test(declaration.text)

const signatureOf = ({ parameters }: FunctionDeclaration): string =>
  parameters.map(({ type }) => type.canonical).join(' ')

/** Code finds specialisations and overloads without naming them, and silently takes another if they are gone. */
function lostCustomisation(lost: Declaration[], after: Reading, kept: string[]): string | undefined {
  const remaining = groupBy(after.unit.declarations ?? [], ({ name }) => name)
  const isType = ({ kind }: Declaration): boolean => kind === 'record' || kind === 'enum'
  const gone = new Set(lost.filter((one) => isType(one) && !isSpecialisation(one)).map(({ name }) => name))
  const namesGoneType = (text: string): boolean =>
    identifiersIn(text).some((name) => gone.has(name) && !remaining.has(name))
  const namesKeptType = (text: string): boolean => identifiersIn(text).some((name) => remaining.get(name)?.some(isType))
  const isMentioned = (name: string): boolean =>
    kept.some((path) => after.project.files.source(path).identifiers().has(name))

  const isFoundUnnamed = (declaration: Declaration): boolean => {
    const { name, text } = declaration
    if (isSpecialisation(declaration)) {
      const isTemplateGone = lost.some((other) => other.name === name && other.template && !isSpecialisation(other))
      return !isTemplateGone && !namesGoneType(text)
    }
    if (declaration.kind !== 'function' || namesGoneType(signatureOf(declaration))) return false
    if (/^operator\b/.test(name)) return namesKeptType(signatureOf(declaration))
    const rivals = (remaining.get(name) ?? []).filter((one) => one.kind === 'function')
    if (rivals.some((rival) => essenceOf(rival) === essenceOf(declaration))) return false
    const isOverload = rivals.some(({ qualified }) => qualified === declaration.qualified)
    return isOverload || (rivals.length > 0 && isMentioned(name) && namesKeptType(signatureOf(declaration)))
  }
  const found = lost.find(isFoundUnnamed)
  return found && `${code(found.text)} is lost, which code picks without naming it`
}

/** An object that every including file constructs at start-up, as libraries do to register something. */
function lostInitialiser(lost: Declaration[]): string | undefined {
  const runsCode = ({ type, text, value, isConstexpr }: VariableDeclaration): boolean => {
    if (isConstexpr === true || value !== undefined || /^extern\b| = \{/.test(text)) return false
    return type.category === 'record' || / = .*\w\(/.test(text)
  }
  const found = lost.find((one) => one.kind === 'variable' && runsCode(one))
  return found && `${code(found.qualified)} is no longer initialised at start-up`
}

/**
 * How a file differs once includes were added, removed or moved, beyond the names that it no longer reads. Undefined if
 * its conditionals, declarations, layouts, constants, specialisations and overloads are as they were.
 */
export function changeOfMeaning(file: string, before: Reading, after: Reading): string | undefined {
  const stillRead = pathsIn(after.unit).add(file)
  const read = [...pathsIn(before.unit)].filter(isInTree)
  const kept = read.filter((path) => stillRead.has(path))
  const lostFiles = read.filter((path) => !stillRead.has(path))
  const declarations = before.unit.declarations ?? []
  const lost = declarations.filter(({ path }) => !stillRead.has(path))
  return (
    newError(before.unit, after.unit) ??
    flippedConditional(before, after, kept) ??
    lostSwitch(before, after, lostFiles) ??
    alteredDeclaration(
      before.project,
      declarations.filter(({ path }) => stillRead.has(path)),
      after.unit.declarations ?? [],
    ) ??
    lostCustomisation(lost, after, kept) ??
    lostInitialiser(lost)
  )
}
