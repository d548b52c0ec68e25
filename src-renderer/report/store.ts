import { SECTION_KEYS, type DocumentKind, type Paper, type Section } from '@shared/report'
import { messageOf } from '@shared/text'
import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { fileNameFor, splitPath } from '../host/paths'
import { service } from '../host/service'
import { useFiles } from '../stores/files'
import { useNotices } from '../stores/notices'
import { onHouseOpened } from '../stores/project'
import type { Severity } from '../ui/severity'

export interface Choices {
  sections: Section[]
  /** Null for those that govern, or with `full` for all members, including any that are drawn later. */
  members: string[] | null
  full?: boolean
  working: boolean
}

export interface Remark {
  severity: Severity
  text: string
}

const everything = (): Choices => ({ sections: [...SECTION_KEYS], members: null, full: false, working: false })

/** The choices of what to print, which last while the house is open, and the saving of every kind of document. */
export const useReport = defineStore('report', () => {
  const [files, notices] = [useFiles(), useNotices()]
  const paper = ref<Paper>('letter')
  const whole = ref(everything())
  /** Set while single members are printed, so that the choices for the whole package are left as they were. */
  const single = ref<Choices | null>(null)
  /** Set while the 3D view is shown. It gives a PNG in base64. */
  const snapshot = shallowRef<(() => string) | null>(null)

  onHouseOpened(() => (whole.value = everything()))

  const fail = (error: unknown): void =>
    notices.post('file', { severity: 'error', title: 'The file was not saved', text: messageOf(error) })

  /** Asks where to save, and suggests `subject` followed by `what`. Returns true if it was saved. */
  async function save(kind: DocumentKind, what: string, base64: string, subject = files.houseName): Promise<boolean> {
    const name = fileNameFor(`${subject.replace(/\.loadpath$/i, '').slice(0, 55)} ${what}`, kind)
    async function write(path: string): Promise<void> {
      await service.saveDocument(path, base64)
      notices.post('file', { severity: 'ok', title: `Saved ${splitPath(path).name}` })
    }
    try {
      return await files.pick('save', write, name)
    } catch (error) {
      fail(error)
      return false
    }
  }

  /** A dialog covers the window's notices, so it is given what the save reports. */
  async function saveFromDialog(...given: Parameters<typeof save>): Promise<Remark[]> {
    const before = notices.bySubject.get('file')
    await save(...given)
    const notice = notices.bySubject.get('file')
    return notice && notice !== before
      ? [{ severity: notice.severity, text: `${notice.title}. ${notice.text ?? ''}` }]
      : []
  }

  return { paper, whole, single, snapshot, save, saveFromDialog, fail }
})
