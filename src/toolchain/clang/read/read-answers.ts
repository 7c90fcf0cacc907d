import { Kind, TypeKind, type ClangType, type Cursor } from '../cursors.js'
import { known } from './read-common.js'
import { TypeReader } from './read-types.js'
import type { Reader } from './reader.js'
import type { Answer } from '../unit.js'

function layoutOf({ clang }: Reader, type: ClangType): Pick<Answer, 'size' | 'alignment' | 'fields'> {
  const isSound = type.kind === TypeKind.record && !clang.isInvalid(clang.typeDeclaration(type))
  const size = isSound ? known(clang.sizeOf(type)) : undefined
  if (size === undefined) return { fields: [] }
  return {
    size,
    alignment: known(clang.alignOf(type)),
    fields: clang
      .fields(type)
      .map((field) => ({ name: clang.spelling(field), offset: known(clang.fieldOffset(field)) })),
  }
}

function answerTo(types: TypeReader, question: Cursor): Answer {
  const { reader } = types
  const { clang } = reader
  if (question.kind === Kind.function)
    return { type: types.read(clang.canonicalType(clang.resultType(question))), fields: [] }
  const type = clang.canonicalType(clang.type(question))
  const described = types.read(type)
  const isNumber = described.category === 'arithmetic' || described.category === 'enum'
  return { type: described, value: isNumber ? reader.evaluate(question) : undefined, ...layoutOf(reader, type) }
}

/** A question that does not compile gets no answer. */
export function readAnswers(reader: Reader): Record<string, Answer> {
  const { clang } = reader
  const types = new TypeReader(reader)
  const answers: Record<string, Answer> = {}
  for (const cursor of clang.children(reader.root)) {
    if (cursor.kind !== Kind.variable && cursor.kind !== Kind.function) continue
    const number = /^witness_(\d+)$/.exec(clang.spelling(cursor))?.[1]
    if (number !== undefined && !clang.isInvalid(cursor)) answers[number] = answerTo(types, cursor)
  }
  return answers
}
