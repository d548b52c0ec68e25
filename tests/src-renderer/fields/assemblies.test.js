import { pathOf } from '@shared/house/edits/paths'
import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, expect, it } from 'vitest'
import { assembliesGroup } from '../../../src-renderer/fields/assemblies'
import { partGroups } from '../../../src-renderer/inspector/part-fields'
import { useProject } from '../../../src-renderer/stores/project'
import { enter } from '../../../src-renderer/ui/form/enter'
import { box, houseOf, rectangle, roof } from '../../support/houses.js'

let project
beforeEach(() => {
  setActivePinia(createPinia())
  project = useProject()
  project.load({ house: houseOf([roof('R', rectangle(0, 0, 20, 10), { deadPsf: 17 }), box(20, 10)]), path: null })
})

const flatten = (groups) => groups.flatMap((group) => [group, ...flatten(group.cards ?? [])])
const fieldsOf = (id) =>
  flatten(partGroups({ house: project.house, base: pathOf(project.house, id) })).flatMap(({ fields = [] }) => fields)
const inputOf = (id, name) =>
  fieldsOf(id)
    .flatMap(({ inputs }) => inputs)
    .find((input) => input.name === name)
const set = (id, name, value) => expect(enter(project, inputOf(id, name), value)).toBeUndefined()
const partOf = (id) => project.house.elements.find((element) => element.id === id)

it('starts a new assembly at the weight that the element had, and adds its layers up', () => {
  set('R', 'Assembly', '')
  set('R', 'Add a layer', 'Rigid insulation, per inch')
  set('R', 'Layer 2 count', 4)
  expect(partOf('R').deadPsf).toBeUndefined()
  expect(inputOf('R', 'Dead load').fallback).toBe(`${17 + 4 * 0.2} (assembly)`)
})

it('shares one copy of a preset, follows its new name, and will not remove it while it is used', () => {
  for (const id of ['S', 'N']) set(id, 'Assembly', '2x4 partition')
  set('S', 'Assembly name', 'Inside')
  expect([project.house.assemblies.length, partOf('N').assembly]).toEqual([1, 'Inside'])
  expect(assembliesGroup(project.house).cards[0].actions[0].refusal).toContain('used by S, N')
})

it('lets a typed dead load take the place of an assembly, and an assembly lose its last layer', () => {
  set('R', 'Assembly', 'Metal roof')
  const [{ label, change }] = fieldsOf('R').find((field) => field.label === 'Layer 1').actions
  expect(project.edit(label, change)).toEqual([])
  set('R', 'Dead load', 20)
  expect([partOf('R').assembly, project.house.assemblies[0].layers]).toEqual([undefined, []])
})

it('lists an edge only while it has a pitch or an overhang of its own', () => {
  set('R', 'Edge 3 to 4, North pitch', 9)
  set('R', 'Edge 2 to 3, East overhang', 1)
  expect(partOf('R').edges).toEqual([
    { edge: 2, pitch: 9 },
    { edge: 1, overhang: 1 },
  ])
  set('R', 'Edge 3 to 4, North pitch', undefined)
  set('R', 'Edge 2 to 3, East overhang', undefined)
  expect(partOf('R').edges).toBeUndefined()
})
