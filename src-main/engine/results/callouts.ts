/** Numbers the ways in which members and shear walls are built, from the lightest, so that the drawing's order does not matter. */
import { groupsBy } from '@shared/collections'
import type { CalloutPrefix } from '@shared/results/callout-prefixes'
import type { Build } from '@shared/results/results'
import type { ShearFrame, ShearWall } from '@shared/results/shear-walls'
import type { CheckedMember, Checks } from '../checks'
import { buildOf } from './builds'

interface Unnamed {
  prefix: CalloutPrefix
  /** The same for those that are built alike. */
  key: string
  /** Compared in turn. */
  weights: number[]
}

function lightestFirst(a: Unnamed, b: Unnamed): number {
  const difference = a.weights.map((weight, i) => weight - b.weights[i]).find((each) => Math.abs(each) > 1e-9)
  return difference ?? (a.key < b.key ? -1 : 1)
}

/** A number is passed over where the user has given that name to a member. */
function namer(all: Unnamed[], ids: Iterable<string>): (each: Unnamed) => string {
  const taken = new Set([...ids].map((id) => id.trim().toUpperCase()))
  const names = new Map<string, string>()
  for (const family of groupsBy(all, ({ prefix }) => prefix)) {
    let number = 0
    const distinct = groupsBy(family, ({ key }) => key).map(([first]) => first)
    for (const { prefix, key } of distinct.sort(lightestFirst)) {
      do number++
      while (taken.has(`${prefix}-${number}`))
      names.set(prefix + key, `${prefix}-${number}`)
    }
  }
  return ({ prefix, key }) => names.get(prefix + key) ?? prefix
}

const sheathingType = ({ text, sides, edgeSpacingIn, gaKipsPerIn }: NonNullable<ShearWall['sheathing']>): Unnamed => ({
  prefix: 'SW',
  key: text,
  weights: [sides, -edgeSpacingIn, gaKipsPerIn],
})

const frameType = ({ method, name }: ShearFrame): Unnamed => ({
  prefix: method === 'portal' ? 'PF' : 'SP',
  key: name,
  weights: [],
})

interface Callouts {
  members: { id: string; checked: CheckedMember; callout: string; build: Build }[]
  shearWalls: ShearWall[]
}

export function calloutsOf({ members, shearWalls }: Checks): Callouts {
  const builds = [...members].map(([id, checked]) => {
    const { prefix, build, weight } = buildOf(checked)
    const weights = [weight, build.jacks ?? 0, build.kings ?? 0, build.notes.length]
    return { id, checked, build, prefix, key: JSON.stringify(build), weights }
  })
  const types = shearWalls.flatMap(({ sheathing, frames = [] }) => [
    ...(sheathing ? [sheathingType(sheathing)] : []),
    ...frames.map(frameType),
  ])
  const nameOf = namer([...builds, ...types], members.keys())
  const named = builds.map((each) => ({ ...each, callout: nameOf(each) }))
  return {
    members: named,
    shearWalls: shearWalls.map((wall) => {
      const frames = wall.frames?.map((frame) => ({ ...frame, callout: nameOf(frameType(frame)) }))
      const callout = wall.sheathing
        ? nameOf(sheathingType(wall.sheathing))
        : (frames?.map((frame) => frame.callout).sort()[0] ?? named.find(({ id }) => id === wall.wall)?.callout)
      return { ...wall, callout, ...(frames && { frames }) }
    }),
  }
}
