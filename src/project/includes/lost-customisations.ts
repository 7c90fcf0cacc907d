import { groupBy } from '../../model/collections.js'
import { identifiersIn } from '../../model/text.js'
import type { Declaration, FunctionDeclaration } from '../../toolchain/clang/declarations.js'
import type { SourceFile } from '../scan/source-file.js'

// Code finds specialisations, overloads and operators without naming them, and silently takes another if they are gone.

/** What a file no longer reads, beside what it still does. */
export interface Loss {
  declarations: Declaration[]
  files: SourceFile[]
  remaining: Declaration[]
  remainingFiles: SourceFile[]
}

interface Specialisation {
  name: string
  text: string
}

/** libclang does not show these. */
const VARIABLE_SPECIALISATION = /\btemplate\s*<[^;{}]{0,200}>[\w\s:*&]{1,100}\b(\w+)\s*<[^;{}]{1,200}>(?=\s*[={])/g

const isSpecialisation = (declaration: Declaration): boolean =>
  (declaration.kind === 'record' && declaration.isSpecialisation === true) ||
  (declaration.kind === 'function' && declaration.specialisation !== undefined) ||
  /^template ?<>/.test(declaration.text)

const isType = ({ kind }: Declaration): boolean => kind === 'record' || kind === 'enum'

const signatureOf = ({ parameters }: FunctionDeclaration): string =>
  parameters.map(({ type }) => type.canonical).join(' ')

const variableSpecialisationsIn = (file: SourceFile): Specialisation[] =>
  [...file.body().matchAll(VARIABLE_SPECIALISATION)].map(([text, name = '']) => ({
    name,
    text: text.replace(/\s+/g, ' '),
  }))

/** The text of a lost specialisation, overload or operator that code which remains could have picked. */
export function lostCustomisation(loss: Loss): string | undefined {
  const remaining = groupBy(loss.remaining, ({ name }) => name)
  const primaries = loss.declarations.filter((one) => !isSpecialisation(one))
  const goneTypes = new Set(primaries.filter((one) => isType(one) && !remaining.has(one.name)).map(({ name }) => name))
  const goneTemplates = new Set(
    primaries
      .filter(
        ({ template, kind, name }) => (template !== undefined || kind === 'variable-template') && !remaining.has(name),
      )
      .map(({ name }) => name),
  )
  const namesGoneType = (text: string): boolean => identifiersIn(text).some((name) => goneTypes.has(name))
  const namesKeptType = (text: string): boolean => identifiersIn(text).some((name) => remaining.get(name)?.some(isType))

  const canStillApply = ({ name, text }: Specialisation): boolean => !goneTemplates.has(name) && !namesGoneType(text)

  const canBePicked = (lost: FunctionDeclaration): boolean => {
    const signature = signatureOf(lost)
    const rivals = remaining.get(lost.name)?.filter((one) => one.kind === 'function') ?? []
    const isDeclaredAgain = rivals.some((one) => one.qualified === lost.qualified && signatureOf(one) === signature)
    if (isDeclaredAgain || namesGoneType(signature)) return false
    if (/^operator\b/.test(lost.name)) return namesKeptType(signature)
    if (rivals.some(({ qualified }) => qualified === lost.qualified)) return true
    // A template that remains may find it by the namespace of its argument.
    return (
      namesKeptType(signature) &&
      loss.remainingFiles.some((file) => file.code.includes('template') && file.identifiers().has(lost.name))
    )
  }

  const specialisations = [
    ...loss.declarations.filter(isSpecialisation),
    ...loss.files.flatMap(variableSpecialisationsIn),
  ]
  const found =
    specialisations.find(canStillApply) ?? primaries.find((one) => one.kind === 'function' && canBePicked(one))
  return found?.text
}
