import type { ApiRule } from '../rule.js'
import { accessReduced } from './access-reduced.js'
import { aggregateLost } from './aggregate-lost.js'
import { aliasChanged } from './alias-changed.js'
import { baseOrderChanged } from './base-order-changed.js'
import { baseRemoved } from './base-removed.js'
import { conceptChanged } from './concept-changed.js'
import { constantValueChanged } from './constant-value-changed.js'
import { constexprRemoved } from './constexpr-removed.js'
import { deducedTypeChanged } from './deduced-type-changed.js'
import { defaultArgumentRemoved } from './default-argument-removed.js'
import { defaultValueChanged } from './default-value-changed.js'
import { definitionChanged } from './definition-changed.js'
import { enumMadeScoped } from './enum-made-scoped.js'
import { enumeratorRemoved } from './enumerator-removed.js'
import { enumeratorValueChanged } from './enumerator-value-changed.js'
import { exportRemoved } from './export-removed.js'
import { fieldOffsetChanged } from './field-offset-changed.js'
import { fieldRemoved } from './field-removed.js'
import { fieldTypeChanged } from './field-type-changed.js'
import { functionDeleted } from './function-deleted.js'
import { functionMadeExplicit } from './function-made-explicit.js'
import { functionRemoved } from './function-removed.js'
import { functionSignatureChanged } from './function-signature-changed.js'
import { idiomLost } from './idiom-lost.js'
import { includeRemoved } from './include-removed.js'
import { inlineNamespaceChanged } from './inline-namespace-changed.js'
import { instantiationRemoved } from './instantiation-removed.js'
import { internalAbiChanged } from './internal-abi-changed.js'
import { linkageChanged } from './linkage-changed.js'
import { localTypeExposed } from './local-type-exposed.js'
import { lookupChanged } from './lookup-changed.js'
import { macroBodyChanged } from './macro-body-changed.js'
import { macroParametersChanged } from './macro-parameters-changed.js'
import { macroRemoved } from './macro-removed.js'
import { missingExport } from './missing-export.js'
import { nameCaptured } from './name-captured.js'
import { nodiscardAdded } from './nodiscard-added.js'
import { noexceptRemoved } from './noexcept-removed.js'
import { overloadAdded } from './overload-added.js'
import { overrideForbidden } from './override-forbidden.js'
import { passingChanged } from './passing-changed.js'
import { pureVirtualAdded } from './pure-virtual-added.js'
import { specialMemberRemoved } from './special-member-removed.js'
import { symbolAdded } from './symbol-added.js'
import { symbolDeprecated } from './symbol-deprecated.js'
import { symbolRenamed } from './symbol-renamed.js'
import { templateParametersChanged } from './template-parameters-changed.js'
import { typeMadeFinal } from './type-made-final.js'
import { typeMadeOpaque } from './type-made-opaque.js'
import { typeRemoved } from './type-removed.js'
import { typeSizeChanged } from './type-size-changed.js'
import { usingRemoved } from './using-removed.js'
import { variableRemoved } from './variable-removed.js'
import { variableTypeChanged } from './variable-type-changed.js'
import { vtableChanged } from './vtable-changed.js'

/** Where two rules explain one change equally well, the earlier one reports it. */
export const API_RULES: readonly ApiRule[] = [
  symbolRenamed,
  functionRemoved,
  typeRemoved,
  variableRemoved,
  fieldRemoved,
  enumeratorRemoved,
  macroRemoved,
  usingRemoved,
  includeRemoved,
  accessReduced,
  functionDeleted,
  localTypeExposed,
  functionMadeExplicit,
  functionSignatureChanged,
  defaultArgumentRemoved,
  overrideForbidden,
  constexprRemoved,
  templateParametersChanged,
  conceptChanged,
  deducedTypeChanged,
  definitionChanged,
  overloadAdded,
  lookupChanged,
  nameCaptured,
  typeMadeOpaque,
  typeMadeFinal,
  baseRemoved,
  pureVirtualAdded,
  specialMemberRemoved,
  aggregateLost,
  idiomLost,
  fieldTypeChanged,
  variableTypeChanged,
  aliasChanged,
  enumMadeScoped,
  macroParametersChanged,
  macroBodyChanged,
  fieldOffsetChanged,
  typeSizeChanged,
  baseOrderChanged,
  vtableChanged,
  passingChanged,
  enumeratorValueChanged,
  inlineNamespaceChanged,
  linkageChanged,
  exportRemoved,
  internalAbiChanged,
  instantiationRemoved,
  constantValueChanged,
  defaultValueChanged,
  noexceptRemoved,
  symbolDeprecated,
  nodiscardAdded,
  missingExport,
  symbolAdded,
]
