import { isBuildFile } from '../../model/paths.js'

const BUILD_INPUT =
  /(^|\/)(configure|Kconfig(\.[\w.-]+)?|vcpkg\.json|conanfile\.\w+|meson(_options\.txt|\.options)|\.?version(\.txt)?|(MODULE|WORKSPACE)(\.bazel)?|Make\w*\.\w+)$|\.(am|m4|mak|map|ver|vers|syms?|exp|lds|exports|version-script)$/i
const TEMPLATE =
  /\.(h|hh|hpp|hxx)([._-]?in|(\.[\w-]+){1,2})$|\.(in|cmakein|meson|tmpl|template|generic|prebuilt|dist|sample|example)$/i

/** Whether a build may read this file to decide what the headers are: a build file, a template, a list of symbols. */
export const mayAffectBuild = (path: string): boolean =>
  isBuildFile(path) || BUILD_INPUT.test(path) || TEMPLATE.test(path)
