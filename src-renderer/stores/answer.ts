import { messageOf } from '@shared/text'
import { computed, shallowRef, toValue, watch, type MaybeRefOrGetter } from 'vue'

/**
 * Asks a question again whenever it changes, one request at a time. `answer` and `failure` are of the current
 * question.
 */
export function useAnswer<Question, Answer>(
  source: MaybeRefOrGetter<Question | null>,
  ask: (question: Question) => Promise<Answer>,
) {
  const question = computed(() => toValue(source))
  const last = shallowRef<{ question: Question; answer: Answer } | null>(null)
  const failed = shallowRef<{ question: Question; message: string } | null>(null)
  let asking = false

  async function catchUp(): Promise<void> {
    const asked = question.value
    if (asking || asked === null) return
    asking = true
    try {
      last.value = { question: asked, answer: await ask(asked) }
    } catch (error) {
      failed.value = { question: asked, message: messageOf(error) }
    }
    asking = false
    if (question.value !== asked) await catchUp()
  }

  watch(question, catchUp, { immediate: true })

  return {
    last,
    answer: computed(() => (last.value && last.value.question === question.value ? last.value.answer : null)),
    failure: computed(() => (failed.value && failed.value.question === question.value ? failed.value.message : null)),
  }
}
