import type { Conventions } from '../../../conventions/conventions.js'
import { baseName, isBuildFile, stemOf } from '../../../model/paths.js'
import type { Files } from '../../scan/files.js'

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

/** The files from which protoc, flatc, uic, bison or capnp would make a header. */
export function generatorInputsOf(files: Files, spelling: string): string[] {
  const stem = stemOf(spelling)
  return [
    `${stem.replace(/(\.grpc)?\.pb(-c)?$/, '')}.proto`,
    `${stem.replace(/_generated$/, '')}.fbs`,
    `${stem.replace(/^ui_/, '')}.ui`,
    ...['.y', '.yy', '.ypp'].map((ending) => stem.replace(/\.tab$/, '') + ending),
    stem.endsWith('.capnp') ? stem : '',
  ].flatMap((name) => files.named(name))
}

/** A template that no build file names is rendered by nothing. Where there are no build files, nobody can tell. */
export function isNamedByBuild(files: Files, conventions: Conventions, template: string, spelling: string): boolean {
  const buildFiles = [...files.tree.entries.keys()].filter(
    (path) =>
      (isBuildFile(path) || baseName(path) === 'configure' || path.endsWith('.am')) && !conventions.isVendored(path),
  )
  // A rule for every template, such as `%.h: %.h.in`, names none of them.
  const ending = baseName(template).replace(/^[^.]*/, '')
  const names = [baseName(template), baseName(spelling), ...['%', '*', '}'].map((sign) => sign + ending)]
  const mentions = (path: string): boolean => {
    const text = files.text(path).replace(/(^|[ \t])#.*/gm, '')
    return names.some((name) => text.includes(name))
  }
  return !buildFiles.some(isBuildFile) || buildFiles.some(mentions)
}
