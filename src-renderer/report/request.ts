import type { ReportRequest } from '@shared/report'
import { memberResult } from '@shared/results/results'
import { useAnalysis } from '../stores/analysis'
import { useCompare } from '../stores/compare'
import { useReport } from './store'

/** The request for the calculation package, as the user has chosen it. */
export function packageRequest(): ReportRequest {
  const [{ results }, { single, whole, paper }] = [useAnalysis(), useReport()]
  const { sections, members, full, working } = single ?? whole
  // A member may have been deleted since it was chosen.
  const present = members?.filter((id) => !results || memberResult(results, id))
  return { format: 'pdf', paper, sections, members: present, full, working, baseline: useCompare().baseline?.name }
}
