import { addGuard } from '../project/guard-style.js'
import { onlySwitchesState } from '../project/roles.js'
import type { FileRule } from './rule.js'

export const missingGuard: FileRule = {
  id: 'missing-guard',
  level: 'warning',
  summary: 'A header has neither an include guard nor `#pragma once`.',
  showsPreexisting: true,
  check({ path, file, project, role }) {
    const { macro, pragmaOnce } = file.guard()
    if (macro || pragmaOnce || role || onlySwitchesState(file)) return []
    return [
      {
        line: 1,
        key: '',
        message: 'This header has no include guard, so every inclusion reads it again.',
        fix: addGuard(project, path),
      },
    ]
  },
}
