import { addGuard } from '../../project/edits/guard-edits.js'
import { isObjectiveC, onlySwitchesState } from '../../project/header-parts.js'
import type { SourceFile } from '../../project/scan/source-file.js'
import type { FileRule } from '../rule.js'

/** A guard inside another conditional, such as one for a platform, around all the code. */
function hasInnerGuard(file: SourceFile): boolean {
  const guards = file.directives.flatMap(({ name, argument, parent }) =>
    name === 'define' && parent?.name === 'ifndef' && parent.parent && parent.argument === argument ? parent : [],
  )
  return guards.some((guard) =>
    file.bodyLines().every((text, index) => !text.trim() || file.branchesAt(index + 1).includes(guard)),
  )
}

export const missingGuard: FileRule = {
  id: 'missing-guard',
  level: 'warning',
  summary: 'A header has neither an include guard nor `#pragma once`.',
  showsPreexisting: true,
  check({ path, file, project, role }) {
    if (file.attemptsGuard() || role || onlySwitchesState(file) || hasInnerGuard(file)) return []
    // Objective-C's `#import` reads a file once, and a generated header is not for us to edit.
    if (isObjectiveC(project, path) || project.isStandIn(path)) return []
    return [
      {
        line: 1,
        key: '',
        message: 'This header has no include guard, so every inclusion reads it again.',
        fix: { ...addGuard(project, path), altersMeaning: true },
      },
    ]
  },
}
