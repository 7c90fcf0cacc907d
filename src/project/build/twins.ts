import type { Conventions } from '../../conventions/conventions.js'
import { baseName, hasHeaderName, isBuildFile, stemOf } from '../../model/paths.js'
import type { Files } from '../scan/files.js'

const SAMPLE_WORDS = ['template', 'sample', 'example', 'default', 'dist']

/** The files whose names say that a header is rendered or copied from them: `x.h.in`, `x.h.prebuilt`, `x_template.h`. */
export function twinsOf(files: Files, conventions: Conventions, spelling: string): string[] {
  const name = baseName(spelling)
  const stem = stemOf(name)
  const extension = name.slice(stem.length)
  return [
    ...conventions.templateEndings.map((ending) => name + ending),
    ...[`.in${extension}`, `${extension}in`, `${extension}_in`, '.in', '.cmake.in'].map((ending) => stem + ending),
    ...SAMPLE_WORDS.flatMap((word) =>
      ['.', '-', '_'].flatMap((sign) => [name + sign + word, stem + sign + word + extension]),
    ),
  ].flatMap((twin) => files.named(twin))
}

/** Whether users, not the build, make the header from this file. */
export const isSample = (path: string): boolean =>
  new RegExp(`[._-](${SAMPLE_WORDS.join('|')}|generic|prebuilt)(\\.h\\w*)?$`).test(path)

/** Those twins, and the inputs of the usual code generators. */
export function sourcesOf(files: Files, conventions: Conventions, spelling: string): string[] {
  const stem = stemOf(spelling)
  const inputs = [
    `${stem.replace(/(\.grpc)?\.pb(-c)?$/, '')}.proto`,
    `${stem.replace(/_generated$/, '')}.fbs`,
    `${stem.replace(/^ui_/, '')}.ui`,
    ...['.y', '.yy', '.ypp'].map((ending) => stem.replace(/\.tab$/, '') + ending),
    stem.endsWith('.capnp') ? stem : '',
  ]
  const templates = twinsOf(files, conventions, spelling).filter((path) => !hasHeaderName(path) || !isSample(path))
  return [...templates, ...inputs.flatMap((name) => files.named(name))]
}

export const ownBuildFiles = (files: Files, conventions: Conventions): string[] =>
  [...files.tree.entries.keys()].filter(
    (path) => isBuildFile(path) && !conventions.isVendored(path) && !files.isAmbient(path),
  )

/** The first build file that holds this text outside a comment, in any letter case. */
export function buildFileMentioning(files: Files, conventions: Conventions, text: string): string | undefined {
  return ownBuildFiles(files, conventions).find((path) =>
    files
      .text(path)
      .replace(/(^|[ \t])#.*/gm, '')
      .toLowerCase()
      .includes(text.toLowerCase()),
  )
}
