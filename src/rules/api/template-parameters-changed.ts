import { about } from '../../api/diff/comparison.js'
import type { Client } from '../../api/probes/client-code.js'
import { probesFor, type Probe } from '../../api/probes/probe.js'
import { naming, usesOf } from '../../api/probes/uses.js'
import type { Kept } from '../../api/surface/pairs.js'
import { instancesOf } from '../../api/surface/samples/template-samples.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

/** A use with one more argument for a pack of types. */
const withLongerPack = ({ template = [] }: Declaration, type: string): string[] =>
  template.some(({ isPack, kind }) => isPack && kind === 'type') ? [type.replace(/>$/, ', int>')] : []

function usesOfTemplate(client: Client, { before, site }: Kept): Probe[] {
  if (before.kind !== 'record' && before.kind !== 'alias')
    return before.kind === 'function' || before.kind === 'variable-template' ? usesOf(client, before, site) : []
  if (!before.template) return before.kind === 'record' ? usesOf(client, before, site) : []
  const spelledOut = probesFor('uses', instancesOf(before, site.holders, true), ({ type }) =>
    [type, ...withLongerPack(before, type)].map((written) => naming(before, written)),
  )
  return [...usesOf(client, before, site), ...spelledOut]
}

const defaultsOf = ({ template = [] }: Declaration): string => template.map((parameter) => parameter.default).join()

function hasOtherDeclaration({ before, after, site, isUnnameable }: Kept): boolean {
  const isTemplate =
    site.isTemplate || before.kind === 'variable-template' || (before.template ?? after.template) !== undefined
  const isSame = before.text === after.text && defaultsOf(before) === defaultsOf(after)
  return isTemplate && !isSame && before.name === after.name && !isUnnameable
}

/** A plain member of a class template has no parameters of its own to change. */
const mayBeConstrained = ({ before, after }: Kept): boolean =>
  [before, after].some(({ kind, template, text }) => kind !== 'function' || template || /\brequires\b/.test(text))

export const templateParametersChanged: ApiRule = {
  id: 'template-parameters-changed',
  impact: 'source',
  summary: 'A template has different parameters or stricter constraints.',
  check: ({ pairing, client }) =>
    pairing.kept.filter(hasOtherDeclaration).map((pair) => ({
      ...about(pair),
      what: `The ${mayBeConstrained(pair) ? 'template parameters or constraints' : 'declaration or body'} of ${code(pair.symbol)} changed`,
      explore: () => usesOfTemplate(client, pair),
      isSearch: true,
      explains: [`type ${pair.before.qualified}`, `template ${pair.symbol}`, `use of ${pair.before.qualified}`],
      explainedBy: [`template ${pair.site.owner}`],
    })),
}
