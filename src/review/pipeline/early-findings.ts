import type { ApiVerdict } from '../../model/api-verdict.js'
import type { Finding } from '../../model/finding.js'
import type { CheckOptions } from '../../model/options.js'
import { emptyReport } from '../../model/report.js'
import { applyApiPolicy } from '../results/api-policy.js'
import { buildReport } from '../results/build-report.js'
import { onTemplateLines } from '../results/template-lines.js'
import type { ReviewOptions } from './review-files.js'
import type { Stages } from './stage-inputs.js'

/** Starts each round of API proofs, and hands the errors on touched headers to `onFinding` as they become certain. */
export function earlyFindings(
  { compile, api, policy }: Stages,
  { onFinding, labels }: CheckOptions,
): Pick<ReviewOptions, 'onTouched' | 'onRound'> {
  const { project } = compile.head
  const announced = new Set<string>()
  const announce = (findings: Finding[], apiVerdicts: ApiVerdict[]): void => {
    const parts = onTemplateLines({ ...emptyReport(), findings, apiVerdicts }, project, compile.base?.project)
    for (const finding of buildReport(parts).findings) {
      if (finding.severity !== 'error' || announced.has(finding.fingerprint)) continue
      announced.add(finding.fingerprint)
      onFinding?.(finding)
    }
  }
  return {
    onTouched: ({ rulings }) => {
      if (onFinding)
        announce(
          rulings.flatMap((ruling) => policy.apply(project, ruling).finding ?? []),
          [],
        )
    },
    onRound: () => {
      const round = api?.rounds.next()
      // The comparison with the latest release, which may excuse a break, comes last.
      if (!api || !onFinding || project.config.settings.released !== undefined) return
      round
        ?.then(({ judged }) => {
          announce([], applyApiPolicy(api.input, judged, { policy, labels, unreleased: new Map() }).verdicts)
        })
        .catch(() => undefined) // The final report runs into the same failure.
    },
  }
}
