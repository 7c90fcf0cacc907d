import { about, type Suspicion } from '../../api/diff/comparison.js'
import type { Client } from '../../api/probes/client-code.js'
import { probes, type Probe } from '../../api/probes/probe.js'
import { usesOf } from '../../api/probes/uses.js'
import type { Site } from '../../api/surface/pairs.js'
import { instancesOf } from '../../api/surface/template-samples.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

/** libclang does not list the parameters of a variable template, so common argument lists are tried. */
const variableUses = (client: Client, variable: Declaration, site: Site): Probe[] =>
  probes(
    'uses',
    site.holders.flatMap((holder) =>
      ['int', 'double', '1', 'int, int'].map(
        (args) => `typedef decltype(${client.nameOf(variable, holder)}<${args}>) Witness;`,
      ),
    ),
  )

/** A use with one more argument for a pack of types. */
const withLongerPack = ({ template = [] }: Declaration, type: string): string[] =>
  template.some(({ isPack, kind }) => isPack && kind === 'type') ? [type.replace(/>$/, ', int>')] : []

export const templateParametersChanged: ApiRule = {
  id: 'template-parameters-changed',
  impact: 'source',
  summary: 'A template takes other arguments than before, or demands more of them.',
  check: ({ pairing, client }) =>
    pairing.kept.flatMap((pair): Suspicion | [] => {
      const { before, after, site, symbol } = pair
      if (
        before.kind === 'record' &&
        after.kind === 'record' &&
        before.text === after.text &&
        (after.assertions ?? 0) > (before.assertions ?? Infinity)
      ) {
        // What an assertion rejects seldom worked, even if it compiled.
        const instantiations = probes(
          'instantiations',
          pair.instances.map(({ type }) => `unsigned long witness = sizeof(${type});`),
        )
        return {
          ...about(pair),
          what: `${code(symbol)} has a new static assertion`,
          probes: instantiations,
          isSearch: true,
        }
      }
      const isTemplate =
        before.template !== undefined ||
        after.template !== undefined ||
        before.kind === 'variable-template' ||
        site.holders.some(({ depth }) => depth > 0)
      const isSame =
        before.text === after.text &&
        before.template?.map((parameter) => parameter.default).join() ===
          after.template?.map((parameter) => parameter.default).join()
      if (!isTemplate || isSame || before.name !== after.name || pair.instances.length === 0) return []
      const withDefaults =
        before.kind === 'record' || before.kind === 'alias' ? instancesOf(before, site.holders, true) : []
      const written =
        before.kind === 'variable-template'
          ? variableUses(client, before, site)
          : before.template || before.kind === 'function' || before.kind === 'record'
            ? usesOf(client, before, site)
            : []
      return {
        ...about(pair),
        what: `The template parameters or constraints of ${code(symbol)} changed`,
        probes: [
          ...written,
          ...probes(
            'uses',
            (before.template ? withDefaults : [])
              .flatMap(({ type }) => [type, ...withLongerPack(before, type)])
              .map((type) => `typedef ${type} Witness;`),
          ),
        ],
        isSearch: true,
        explains: [`type ${before.qualified}`, `template ${symbol}`],
        explainedBy: [`template ${site.owner}`],
      }
    }),
}
