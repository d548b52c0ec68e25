import type { NewElement } from '@shared/house/edits/add'
import { modesControl } from '../../drafting/controls'
import { standingAt } from '../../drafting/overlap'
import { adding, type PaletteTool } from '../../drafting/step'

export const postTool: PaletteTool = {
  label: 'Post',
  key: 'P',
  controls: () => [modesControl('postType', 'Type', { post: 'Alone', padded: 'On a pad', toRoof: 'Up to the roof' })],
  prompt: () => 'Click where the post stands',
  step(scene, _, at) {
    const { level, options } = scene
    const met = standingAt(scene, 'post', at)
    if (met) return { miss: `${met.id} is already there` }
    const post: NewElement = { kind: 'post', level, at, ...(options.postType === 'toRoof' && { toRoof: true }) }
    const needsPad = options.postType === 'padded' && !standingAt(scene, 'footing', at)
    return adding('Place a post', needsPad ? [post, { kind: 'footing', level, at }] : [post])
  },
}
