import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { Surface } from './surface.js'

/** A specialisation is named by its arguments, but not by what it calls its parameters or by those left to default. */
export function specialisationKey(
  key: string,
  { kind, qualified, template = [] }: Declaration,
  surface: Surface,
): string {
  if (kind !== 'record' || !key.endsWith('>')) return key
  const names = template.map(({ name }) => name)
  const primary = surface.lookup(qualified.replace(/<.*/s, ''))[0]?.template ?? []
  return primary
    .reduceRight(
      (rest, { default: fallback }) =>
        fallback === undefined ? rest : rest.replace(new RegExp(`, ${fallback.replace(/\W/g, '\\$&')} ?>$`), '>'),
      key,
    )
    .replaceAll(' >', '>')
    .replace(/(?<=<.*)\b\w+/g, (word) => (names.includes(word) ? `$${names.indexOf(word)}` : word))
}
