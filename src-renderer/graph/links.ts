/** Sets and removes links by hand, and reports the outcome. */
import { link, setBearsOn, unlink } from '@shared/cures/links'
import { messageOf } from '@shared/text'
import { service } from '../host/service'
import { commit } from '../stores/edit'
import { useNotices } from '../stores/notices'
import { useProject } from '../stores/project'

async function change(act: typeof link, label: string, from: string, to: string): Promise<void> {
  const [project, notices] = [useProject(), useNotices()]
  const { house } = project
  const refuse = (reason: string): void =>
    notices.post('link', {
      severity: 'warning',
      title: `The link was not ${act === link ? 'set' : 'removed'}`,
      text: `${reason}.`,
    })
  const analyze: Parameters<typeof link>[4] = async (edited) => (await service.analyze(edited)).results
  try {
    // The results on view may be an edit behind.
    const linking = await act(house, await analyze(house), from, to, analyze)
    if ('refusal' in linking) return refuse(linking.refusal)
    if (project.house !== house) return refuse('The house changed meanwhile')
    const refusal = commit({ label, change: (draft) => setBearsOn(draft, from, linking.bearsOn) })
    if (refusal) return refuse(refusal)
    // If the new link replaced a support, the notice stays until the user dismisses it.
    const severity = act === link && linking.left.length ? 'info' : 'ok'
    notices.post('link', { severity, title: act === link ? 'Link set' : 'Link removed', text: linking.outcome })
  } catch (error) {
    refuse(messageOf(error))
  }
}

export const setLink = (from: string, to: string): Promise<void> => change(link, `Link ${from} to ${to}`, from, to)

export const removeLink = (from: string, to: string): Promise<void> =>
  change(unlink, `Unlink ${from} from ${to}`, from, to)
