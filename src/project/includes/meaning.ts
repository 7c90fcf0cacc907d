import fs from 'node:fs'
import { groupBy, memoize } from '../../model/collections.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { isInTree, isSource } from '../../model/paths.js'
import { code, identifiersIn } from '../../model/text.js'
import { isFile } from '../../system/files.js'
import type { Declaration, VariableDeclaration } from '../../toolchain/clang/declarations.js'
import type { Unit, Wants } from '../../toolchain/clang/unit.js'
import { gistOf } from '../../toolchain/diagnostics.js'
import type { Project } from '../project.js'
import { opensBranch, type Directive } from '../scan/directives.js'
import { selectsFeatures } from '../stdlib/reserved-names.js'
import { lostCustomisation, type Loss } from './lost-customisations.js'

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

const essenceOf = (declaration: Declaration): string => JSON.stringify(declaration, TELLING)

const pathsIn = ({ files }: Unit): Set<string> => new Set(files.map(({ path }) => path))

/** A warning may be all that shows a change, as when `delete` meets an incomplete type and skips its destructor. */
export function newDiagnostic(before: Unit, after: Unit): string | undefined {
  const allOf = ({ errors, warnings = [] }: Unit): Diagnostic[] => [...errors, ...warnings]
  const old = new Set(allOf(before).map(gistOf))
  return allOf(after).find((one) => !old.has(gistOf(one)))?.message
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
  const names = paths.flatMap((path) => files.source(path).defines()).map(({ name }) => name)
  // Every library supplies `__has_feature` and its like for the compilers that lack them.
  return names.filter((name) => !name.startsWith('__has_'))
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

function lostChoice(loss: Loss): string | undefined {
  const text = lostCustomisation(loss)
  return text && `${code(text)} is lost, which code picks without naming it`
}

/** A prototype that is gone may have given the function C linkage. */
function alteredSymbol(before: Declaration[], after: Declaration[]): string | undefined {
  const functionsIn = (declarations: Declaration[]) =>
    declarations.filter((one) => one.kind === 'function').filter(({ symbol }) => symbol)
  const old = groupBy(functionsIn(before), ({ qualified }) => qualified)
  const altered = functionsIn(after).find(
    ({ qualified, symbol, path }) => isSource(path) && old.get(qualified)?.every((one) => one.symbol !== symbol),
  )
  return altered && `${code(altered.qualified)} gets another symbol`
}

/** An object that every including file constructs at start-up, as libraries do to register something. */
function lostInitialiser(lost: Declaration[]): string | undefined {
  const runsCode = ({ type, text, value, isConstexpr }: VariableDeclaration): boolean => {
    if (isConstexpr === true || /^-?\d/.test(value ?? '') || /^extern\b| = \{/.test(text)) return false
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
    newDiagnostic(before.unit, after.unit) ??
    flippedConditional(before, after, kept) ??
    lostSwitch(before, after, lostFiles) ??
    alteredDeclaration(
      before.project,
      declarations.filter(({ path }) => stillRead.has(path)),
      after.unit.declarations ?? [],
    ) ??
    alteredSymbol(declarations, after.unit.declarations ?? []) ??
    lostChoice({
      declarations: lost,
      files: lostFiles.map((path) => before.project.files.source(path)),
      remaining: after.unit.declarations ?? [],
      remainingFiles: kept.map((path) => after.project.files.source(path)),
    }) ??
    lostInitialiser(lost)
  )
}
