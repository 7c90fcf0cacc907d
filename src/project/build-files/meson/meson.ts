import { folderOf } from '../../../model/paths.js'
import { joinPath } from '../../../system/files.js'
import type { Reading } from '../reading.js'
import type { Data } from '../script/data.js'
import type { Call } from '../script/evaluator.js'
import { MESON_FUNCTIONS } from './functions.js'
import { callMesonMethod } from './methods.js'
import { Meson } from './state.js'
import { MESON_TARGETS } from './targets.js'

const FUNCTIONS = new Map(Object.entries({ ...MESON_FUNCTIONS, ...MESON_TARGETS }))

class Interpreter extends Meson {
  protected call(call: Call): Data | undefined {
    return call.receiver ? callMesonMethod(this, call.receiver, call) : FUNCTIONS.get(call.name)?.(this, call)
  }
}

/** Reads the project whose top meson.build is `buildFile`. */
export function readMeson(reading: Reading, buildFile: string): void {
  const folder = folderOf(buildFile)
  const meson = new Interpreter(reading, folder)
  for (const name of ['meson.options', 'meson_options.txt', 'meson.build']) meson.runFile(joinPath(folder, name))
}
