import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { Severity } from '../ui/severity'

export interface Notice {
  severity: Severity
  title: string
  text?: string
}

const GOOD_NEWS_MS = 3000

/**
 * The notices that report on commands. A success goes away by itself, and any other stays until dismissed or replaced.
 */
export const useNotices = defineStore('notices', () => {
  const bySubject = shallowRef<ReadonlyMap<string, Notice>>(new Map())

  function dismiss(subject: string): void {
    bySubject.value = new Map([...bySubject.value].filter(([other]) => other !== subject))
  }

  /** Takes the place of the last notice on that subject. */
  function post(subject: string, notice: Notice): void {
    bySubject.value = new Map(bySubject.value).set(subject, notice)
    if (notice.severity !== 'ok') return
    setTimeout(() => bySubject.value.get(subject) === notice && dismiss(subject), GOOD_NEWS_MS)
  }

  return { bySubject, post, dismiss }
})
