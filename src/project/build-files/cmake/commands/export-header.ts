import { valueAfter, type State } from '../state.js'
import { asIdentifier } from '../variables.js'

/** The macros of `generate_export_header`, as they are for a shared library that gcc or clang builds. */
export function exportHeader(state: State, target: string, args: readonly string[]): { name: string; text: string } {
  const base = valueAfter(args, 'BASE_NAME') ?? target
  const macro = (keyword: string, ending: string): string =>
    asIdentifier(
      (valueAfter(args, 'PREFIX_NAME') ?? '') + (valueAfter(args, keyword) ?? `${base.toUpperCase()}_${ending}`),
    )
  const exported = macro('EXPORT_MACRO_NAME', 'EXPORT')
  const hidden = macro('NO_EXPORT_MACRO_NAME', 'NO_EXPORT')
  const deprecated = macro('DEPRECATED_MACRO_NAME', 'DEPRECATED')
  const guard = valueAfter(args, 'INCLUDE_GUARD_NAME') ?? `${exported}_H`
  const unlessDefined = (name: string, body: string): string[] => [
    `#ifndef ${name}`,
    `#define ${name} ${body}`,
    '#endif',
  ]
  const lines = [
    `#ifndef ${guard}`,
    `#define ${guard}`,
    `#ifdef ${macro('STATIC_DEFINE', 'STATIC_DEFINE')}`,
    `#define ${exported}`,
    `#define ${hidden}`,
    '#endif',
    ...unlessDefined(exported, '__attribute__((visibility("default")))'),
    ...unlessDefined(hidden, '__attribute__((visibility("hidden")))'),
    ...unlessDefined(deprecated, '__attribute__((__deprecated__))'),
    ...unlessDefined(`${deprecated}_EXPORT`, `${exported} ${deprecated}`),
    ...unlessDefined(`${deprecated}_NO_EXPORT`, `${hidden} ${deprecated}`),
    ...(args.includes('DEFINE_NO_DEPRECATED')
      ? unlessDefined(macro('NO_DEPRECATED_MACRO_NAME', 'NO_DEPRECATED'), '')
      : []),
    state.text(valueAfter(args, 'CUSTOM_CONTENT_FROM_VARIABLE') ?? ''),
    '#endif',
  ]
  return {
    name: valueAfter(args, 'EXPORT_FILE_NAME') ?? `${base.toLowerCase()}_export.h`,
    text: `${lines.join('\n')}\n`,
  }
}
