import { stemOf } from '../model/paths.js'

/** `libFoo-2.0`, `Foo2` and `foo` are one name. */
export const plainName = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^lib(?=.{2})|[-_.]?(dev|cpp|cxx)$/g, '')
    .replace(/[^a-z]/g, '')

const OTHER_NAMES: Record<string, RegExp> = {
  qt: /^(Q[A-Z]|Qt|q\w+\.h$)/,
  opengl: /^(GL|GLES\d?|EGL|KHR)\//,
  googletest: /^g(test|mock)\//,
  gtest: /^gmock\//,
  protobuf: /^google\/protobuf\//,
  abseil: /^absl\//,
  ssl: /^openssl\//,
  crypto: /^openssl\//,
  z: /^z(lib|conf)\.h$/,
  freetype: /^ft2build\.h$/,
  cudatoolkit: /^(cu|nv|thrust\/)/,
}

/** Whether a header is named after a package: by a folder of its spelling, or by how its own name begins. */
export function isPackageOf(packageName: string, spelling: string): boolean {
  const name = plainName(packageName)
  if (Object.hasOwn(OTHER_NAMES, name) && OTHER_NAMES[name]?.test(spelling)) return true
  const parts = [...spelling.split('/').slice(0, -1), stemOf(spelling)].map(plainName)
  const words = packageName.split(/[-_:]+/).map(plainName)
  return parts.some(
    (part) =>
      (name.length >= 2 && part === name) ||
      (name.length >= 3 && part.startsWith(name)) ||
      (part.length >= 3 && words.includes(part)),
  )
}
