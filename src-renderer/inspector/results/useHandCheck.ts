import type { ByType } from '@shared/loads'
import { useAnalysis } from '../../stores/analysis'
import { useProject } from '../../stores/project'
import { handCheckOf, type Origin } from './hand-check'

/** `handCheckOf`, for the house on view. */
export function useHandCheck(): (origin: Origin, factors: ByType) => string | undefined {
  const [analysis, project] = [useAnalysis(), useProject()]
  return (origin, factors) =>
    analysis.whole ? handCheckOf(origin, factors, { house: project.house, ...analysis.whole }) : undefined
}
