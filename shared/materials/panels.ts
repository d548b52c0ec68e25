/** Wood structural panels. */
import shearWalls from '@resources/materials/shear-walls.json'
import spans from '@resources/materials/sheathing-spans.json'

export const SPAN_RATINGS = spans.rows.map(({ span_rating }) => span_rating)

/** Nominal unit shears of blocked panels on one side, each under a name such as `7/16 Sheathing, 8d at 6`. */
export const SHEAR_PANELS = shearWalls.rows.map((row) => ({
  name: `${row.panel_thickness_in} ${row.panel_grade}, ${row.common_nail} at ${row.edge_spacing_in}`,
  grade: row.panel_grade,
  thicknessIn: row.panel_thickness_in,
  nail: row.common_nail,
  edgeSpacingIn: row.edge_spacing_in,
  nominalPlf: row.vn_nominal_plf,
  origin: shearWalls.origin,
}))
