import type { NewElement } from '@shared/house/edits/add'
import { modesControl } from '../../drafting/controls'
import { existingAt } from '../../drafting/overlap'
import { adding, type PaletteTool } from '../../drafting/step'

export const postTool: PaletteTool = {
  label: 'Post',
  key: 'P',
  controls: () => [modesControl('postType', 'Type', { post: 'Alone', padded: 'On a pad', toRoof: 'Up to the roof' })],
  prompt: () => 'Click where the post stands',
  step(context, _, at) {
    const { level, options } = context
    const met = existingAt(context, 'post', at)
    if (met) return { miss: `${met.id} is already there` }
    const post: NewElement = { kind: 'post', level, at, ...(options.postType === 'toRoof' && { toRoof: true }) }
    const needsPad = options.postType === 'padded' && !existingAt(context, 'footing', at)
    return adding('Place a post', needsPad ? [post, { kind: 'footing', level, at }] : [post])
  },
}
