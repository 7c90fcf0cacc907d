import { isWithin } from '../../model/paths.js'
import type { Project } from '../../project/project.js'
import { joinPath } from '../../system/files.js'
import { INCLUDE_FOLDER_OPTIONS, type Option } from '../../toolchain/flags.js'

const nameOf = (define: string): string => define.replace(/[=(].*/, '')

/** Tells whether the build gives an option to a header's own library, and keeps it from the clients. */
export function privateOptionsOf({ build, graph }: Project, header: string): (option: Option) => boolean {
  const [own, client] = [build.ownSettings(header), build.clientSettings(header)]
  const hasDefine = ({ defines }: typeof own, name: string): boolean =>
    defines.some(({ value }) => nameOf(value) === name)
  const hasFolder = ({ folders }: typeof own, folder: string): boolean => folders.some(({ value }) => value === folder)
  const servesInstalled = (folder: string): boolean =>
    [...graph.reachFrom([header]).keys()].some((file) => isWithin(file, folder) && build.isInstalled(file))
  return ({ name, value = '' }) => {
    if (name === '-D') return hasDefine(own, nameOf(value)) && !hasDefine(client, nameOf(value))
    const folder = joinPath('', value)
    // A library that names no folder for its clients leaves it to them to find one.
    if (!INCLUDE_FOLDER_OPTIONS.includes(name) || client.folders.length === 0) return false
    return hasFolder(own, folder) && !hasFolder(client, folder) && !servesInstalled(folder)
  }
}
