/** Small IFC4 files whose products are bare meshes. They are given in feet, and written in meters. */

/** The solid under a face of [x, y, z] corners, `depth` deep. Every corner of the face must be in view of its first. */
export function sheet(corners, depth) {
  const count = corners.length
  const points = [...corners, ...corners.map(([x, y, z], i) => [x, y, z - (depth[i] ?? depth)])]
  const fan = corners.slice(2).map((_, i) => [0, i + 1, i + 2])
  const sides = corners.flatMap((_, i) => {
    const next = (i + 1) % count
    return [
      [i, i + count, next + count],
      [i, next + count, next],
    ]
  })
  return { points, faces: [...fan, ...fan.map((face) => face.map((i) => i + count).reverse()), ...sides] }
}

export const block = (x1, y1, x2, y2, bottom, top) =>
  sheet(
    [
      [x1, y1, top],
      [x2, y1, top],
      [x2, y2, top],
      [x1, y2, top],
    ],
    top - bottom,
  )

/** Several solids as one mesh. */
const fused = (meshes) =>
  meshes.reduce((all, { points, faces }) => ({
    points: [...all.points, ...points],
    faces: [...all.faces, ...faces.map((face) => face.map((i) => i + all.points.length))],
  }))

export const product = (type, name, ...meshes) => ({ type, name, mesh: fused(meshes) })

/** Walls 6 in thick, centered on the lines from corner to corner. The lines run with x or y. */
export const wallsAlong = (corners, bottom, top, name = 'Wall') =>
  corners.slice(1).map(([x2, y2], i) => {
    const [x1, y1] = corners[i]
    const [[left, right], [near, far]] = [
      [x1, x2],
      [y1, y2],
    ].map((ends) => ends.toSorted((a, b) => a - b))
    return product('IFCWALL', name, block(left - 0.25, near - 0.25, right + 0.25, far + 0.25, bottom, top))
  })

export const wallsAround = (corners, ...rest) => wallsAlong([...corners, corners[0]], ...rest)

/** A piece of roof 6 in deep over a plan, whose underside is at `heightAt(x, y)`. */
export const slope = (plan, heightAt) =>
  sheet(
    plan.map(([x, y]) => [x, y, heightAt(x, y) + 0.5]),
    0.5,
  )

const real = (value) => value.toFixed(6)

/** `move` takes each point to where the file has it. */
export function meshModel(products, move = (point) => point) {
  const lines = []
  const add = (text) => `#${lines.push(text)}`
  const guid = () => `'${String(lines.length).padStart(22, '0')}'`
  const axes = add(`IFCAXIS2PLACEMENT3D(${add('IFCCARTESIANPOINT((0.,0.,0.))')},$,$)`)
  const context = add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,${axes},$)`)
  const meter = add('IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)')
  add(`IFCPROJECT(${guid()},$,'Test',$,$,$,$,(${context}),${add(`IFCUNITASSIGNMENT((${meter}))`)})`)
  for (const { type, name, mesh } of products) {
    const points = mesh.points.map((point) => `(${move(point).map((feet) => real(feet * 0.3048))})`)
    const faces = mesh.faces.map((face) => `(${face.map((i) => i + 1)})`)
    const set = add(`IFCTRIANGULATEDFACESET(${add(`IFCCARTESIANPOINTLIST3D((${points}))`)},$,$,(${faces}),$)`)
    const body = add(`IFCSHAPEREPRESENTATION(${context},'Body','Tessellation',(${set}))`)
    const [shape, placement] = [add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${body}))`), add(`IFCLOCALPLACEMENT($,${axes})`)]
    add(`${type}(${guid()},$,'${name}',$,$,${placement},${shape},$,$)`)
  }
  const header = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('IFC4'));"
  const data = lines.map((line, i) => `#${i + 1}=${line};`).join('\n')
  return Buffer.from(`ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${data}\nENDSEC;\nEND-ISO-10303-21;\n`)
}
