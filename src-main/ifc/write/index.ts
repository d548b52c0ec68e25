/** A house as an IFC4 file: every member as it is framed, and the house's own data, so that it can come back. */
import { VERSION } from '@shared/about'
import { namedParts } from '@shared/house/lookup'
import type { House } from '@shared/house/schema'
import { frame } from '@shared/picture/frame'
import { membersOf, type Analysis, type Results } from '@shared/results/results'
import { listOf } from '@shared/text'
import { notCarriedOf, packed, STEM_DIGITS } from '../own/carried'
import { outlineOf } from '../own/outline'
import { globalId, importedIdsOf } from './ids'
import { writeMember, type Written } from './member'
import { memberPartOf } from './parts'
import { Project } from './project'
import { asLabel, asText, propertySetsOf, statusOf, type Properties } from './properties'
import { label } from './step'

function aboutThe({ diagnostics }: Results): Properties {
  const general = diagnostics.filter(({ elements }) => !elements.length)
  return {
    Notice: asText('These results are for a qualified person to check. Loads by type are unfactored.'),
    Errors: `IFCINTEGER(${diagnostics.filter(({ severity }) => severity === 'error').length})`,
    ...Object.fromEntries(
      general.map(({ severity, message }, i) => [`Note ${i + 1}`, asText(`${severity}: ${message}`)]),
    ),
  }
}

function giveMaterials(project: Project, products: Written[]): void {
  for (const [name, made] of Map.groupBy(products, ({ material }) => material)) {
    if (!name) continue
    const material = project.file.add('IfcMaterial', label(name), undefined, undefined)
    project.relate(
      'IfcRelAssociatesMaterial',
      [name],
      made.map(({ ref }) => ref),
      material,
    )
  }
}

export function ifcOf(house: House, { results, model }: Analysis): { bytes: Uint8Array; warnings: string[] } {
  const project = new Project(house, model.levels)
  const framed = Map.groupBy(frame(model, 0), ({ shape }) => shape.id)
  const [drawn, importedIds] = [new Map(namedParts(house).map((part) => [part.id, part])), importedIdsOf(house)]

  const members = membersOf({ results, model }).map((member) => {
    const { id, callout, build } = member
    const [pieces, status] = [framed.get(id)!, statusOf(member, results)]
    const names = {
      id,
      globalId: importedIds.get(id) ?? globalId(project.name, 'member', id),
      stem: globalId(project.name, 'pieces', id).slice(0, STEM_DIGITS),
    }
    const storey = project.storeys.get(member.level)!
    const products = writeMember(project, memberPartOf(pieces), {
      ...names,
      description: [callout, build.size, build.material, status].filter(Boolean).join(', '),
      storey,
      look: pieces[0].material,
      material: member.material ?? build.material,
      fails: /FAILS|ERROR/.test(status),
    })
    const [ref, ...others] = products.map((product) => product.ref)
    for (const [name, properties] of Object.entries(propertySetsOf(member, results, drawn.get(id))))
      project.describe([ref], id, name, properties)
    project.describe(others, id, 'Loadpath_PartOf', {
      Mark: asLabel(id),
      Callout: asLabel(callout),
      Status: asLabel(status),
    })
    return { ref, storey, products, record: { ...names, ...outlineOf(products) } }
  })

  for (const [id, storey] of project.storeys) {
    const refs = members.filter((member) => member.storey === storey).map(({ ref }) => ref)
    if (refs.length) project.relate('IfcRelContainedInSpatialStructure', [id], refs, storey.ref)
  }
  giveMaterials(
    project,
    members.flatMap(({ products }) => products),
  )
  project.describe([project.building], '', 'Loadpath_Analysis', aboutThe(results))
  const data = packed(
    house,
    members.map(({ record }) => record),
  )
  project.describe(
    [project.building],
    '',
    'Loadpath_House',
    Object.fromEntries(data.map((chunk, i) => [`Data ${i + 1}`, asText(chunk)])),
  )

  const left = notCarriedOf(house)
  return {
    bytes: project.file.bytes(project.name, `Loadpath ${VERSION}`),
    warnings: left.length ? [`An IFC file does not carry the house's ${listOf(left)}. Keep the project too.`] : [],
  }
}
