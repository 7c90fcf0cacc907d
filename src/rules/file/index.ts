import type { FileRule } from '../rule.js'
import { brokenGuard } from './broken-guard.js'
import { definitionInHeader } from './definition-in-header.js'
import { duplicateInclude } from './duplicate-include.js'
import { forwardDeclarable } from './forward-declarable.js'
import { guardCollision } from './guard-collision.js'
import { headerWarning } from './header-warning.js'
import { headersConflict } from './headers-conflict.js'
import { includeCost } from './include-cost.js'
import { includeCycle } from './include-cycle.js'
import { includeOrder } from './include-order.js'
import { indirectInclude } from './indirect-include.js'
import { leaksPragma } from './leaks-pragma.js'
import { macroPollution } from './macro-pollution.js'
import { missingExternC } from './missing-extern-c.js'
import { missingGuard } from './missing-guard.js'
import { notInstalled } from './not-installed.js'
import { ownHeaderFirst } from './own-header-first.js'
import { shadowsSystemHeader } from './shadows-system-header.js'
import { unusedInclude } from './unused-include.js'
import { usingNamespaceInHeader } from './using-namespace-in-header.js'

export const FILE_RULES: readonly FileRule[] = [
  brokenGuard,
  guardCollision,
  missingGuard,
  leaksPragma,
  headersConflict,
  macroPollution,
  missingExternC,
  headerWarning,
  definitionInHeader,
  unusedInclude,
  indirectInclude,
  forwardDeclarable,
  duplicateInclude,
  includeCycle,
  includeCost,
  usingNamespaceInHeader,
  shadowsSystemHeader,
  notInstalled,
  ownHeaderFirst,
  includeOrder,
]
