/** An architect's model of a one-story box in IFC4 and in feet, with a flat roof, a window, a glass screen and a table. */
export function ifcBox({ wide = 24, deep = 16, west = 0, turnDeg = 30, ids = 'A' } = {}) {
  const lines = []
  const put = (text) => `#${lines.push(`#${lines.length + 1}=${text};`)}`
  const real = (value) => value.toFixed(6)
  const point = (...values) => put(`IFCCARTESIANPOINT((${values.map(real)}))`)
  const axes = (...at) => put(`IFCAXIS2PLACEMENT3D(${point(...at)},$,$)`)
  const guid = (name) => `'${`0${ids}${name.replace(/\W/g, '')}`.padEnd(22, '0')}'`

  const context = put(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,${axes(0, 0, 0)},$)`)
  const measure = put(`IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),${put('IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)')})`)
  const foot = put(
    `IFCCONVERSIONBASEDUNIT(${put('IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)')},.LENGTHUNIT.,'FOOT',${measure})`,
  )
  put(`IFCPROJECT(${guid('project')},$,'Box',$,$,$,$,(${context}),${put(`IFCUNITASSIGNMENT((${foot}))`)})`)
  const up = put('IFCDIRECTION((0.,0.,1.))')
  const turn = (turnDeg * Math.PI) / 180
  const east = put(`IFCDIRECTION((${[Math.cos(turn), Math.sin(turn), 0].map(real)}))`)
  const place = put(`IFCLOCALPLACEMENT($,${put(`IFCAXIS2PLACEMENT3D(${point(100, 200, 0)},${up},${east})`)})`)
  const storey = put(`IFCBUILDINGSTOREY(${guid('storey')},$,'Ground',$,$,${place},$,$,.ELEMENT.,0.)`)

  function block(type, name, [x1, y1, z1], [x2, y2, z2], predefined = '$') {
    const middle = put(`IFCAXIS2PLACEMENT2D(${point((x1 + x2) / 2, (y1 + y2) / 2)},$)`)
    const profile = put(`IFCRECTANGLEPROFILEDEF(.AREA.,$,${middle},${real(x2 - x1)},${real(y2 - y1)})`)
    const solid = put(`IFCEXTRUDEDAREASOLID(${profile},${axes(0, 0, z1)},${up},${real(z2 - z1)})`)
    const body = put(`IFCSHAPEREPRESENTATION(${context},'Body','SweptSolid',(${solid}))`)
    const shape = put(`IFCPRODUCTDEFINITIONSHAPE($,$,(${body}))`)
    return put(`${type}(${guid(name)},$,'${name}',$,$,${place},${shape},$,${predefined})`)
  }

  // The walls are 6 in thick, about center lines from x = west to x = wide, and from y = 0 to y = deep.
  const [x1, x2, y1, y2] = [west - 0.25, wide + 0.25, -0.25, deep + 0.25]
  const parts = [
    block('IFCWALL', 'south', [x1, y1, 0], [x2, y1 + 0.5, 8]),
    block('IFCWALL', 'north', [x1, y2 - 0.5, 0], [x2, y2, 8]),
    block('IFCWALL', 'west', [x1, y1 + 0.5, 0], [x1 + 0.5, y2 - 0.5, 8]),
    block('IFCWALL', 'east', [x2 - 0.5, y1 + 0.5, 0], [x2, y2 - 0.5, 8]),
    block('IFCSLAB', 'slab', [x1, y1, -1 / 3], [x2, y2, 0], '.BASESLAB.'),
    block('IFCSLAB', 'roof', [x1, y1, 8], [x2, y2, 9], '.ROOF.'),
    block('IFCCURTAINWALL', 'screen', [4, -6, 0], [12, -5.9, 3]),
    block('IFCFURNITURE', 'table', [4, 4, 0], [8, 7, 2.5]),
  ]
  const window = block('IFCOPENINGELEMENT', 'window', [6, -1, 3], [10, 1, 7], '.OPENING.')
  put(`IFCRELVOIDSELEMENT(${guid('voids')},$,$,$,${parts[0]},${window})`)
  put(`IFCRELCONTAINEDINSPATIALSTRUCTURE(${guid('holds')},$,$,$,(${parts}),${storey})`)
  const header = "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('IFC4'));"
  return `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`
}
