/** The species, grades and products that sizing chooses from. */
import { sizingPreferencesOf } from '@shared/house/design-defaults'
import { PRODUCTS, type Product } from '@shared/house/design-schema'
import { setAt } from '@shared/house/edits/paths'
import type { House } from '@shared/house/schema'
import { SAWN_GRADES, SPECIES } from '@shared/materials/wood'
import { simplicityText, type Simplicity } from '@shared/results/simplicity'
import {
  fieldsAt,
  foldedGroup,
  optionsOf,
  withInput,
  type Action,
  type Field,
  type Group,
  type Option,
} from '../../ui/form/form'

const SIZING = ['criteria', 'sizing']
const PATH = [...SIZING, 'products']
const SIMPLE = 'Members share a few sizes, and a strip is widened only under its point loads.'

const PRODUCT_NAMES: Record<Product, string> = {
  sawn: 'Sawn lumber',
  timber: 'Solid timber',
  'i-joist': 'I-joist',
  lvl: 'LVL',
  psl: 'PSL',
  lsl: 'LSL',
  glulam: 'Glulam',
  steel: 'Steel',
  plywood: 'Plywood box beam or I-beam',
}

const productOptions = (products: readonly Product[]): Option[] => products.map((each) => [each, PRODUCT_NAMES[each]])

function productsCard(house: House): Group {
  const { products } = sizingPreferencesOf(house)
  const f = fieldsAt(house, PATH)
  const ranked = products.map((product, i): Field => {
    const label = `Choice ${i + 1}`
    const remove: Action = {
      label: `Do not use ${PRODUCT_NAMES[product]}`,
      icon: 'remove',
      refusal: products.length === 1 ? 'Sizing needs at least one product' : undefined,
      change: (draft) => setAt(draft, PATH, products.toSpliced(i, 1)),
    }
    // A product that is already listed changes places with this one.
    const moved = (next: unknown) => products.map((each, j) => (j === i ? next : each === next ? product : each))
    const field = withInput(f.choice(i, label, productOptions(PRODUCTS)), {
      value: product,
      write: (draft, next) => setAt(draft, PATH, moved(next)),
    })
    return { ...field, actions: [remove] }
  })
  const unused = PRODUCTS.filter((product) => !products.includes(product))
  const another = withInput(f.choice(products.length, 'Add a product', productOptions(unused), 'Choose'), {
    write: (draft, next) => setAt(draft, PATH, [...products, next]),
  })
  const reset = { label: 'Use the default products', change: (draft: House) => setAt(draft, PATH, undefined) }
  return {
    title: 'Products, in order of preference',
    fields: [...ranked, ...(unused.length ? [another] : [])],
    presets: house.criteria?.sizing?.products && [reset],
  }
}

export function sizingGroup(house: House, simplicity?: Simplicity): Group {
  const f = fieldsAt(house, SIZING)
  const defaults = sizingPreferencesOf({})
  const fields = [
    f.choice('species', 'Species', optionsOf(SPECIES), defaults.species),
    f.choice('grade', 'Grade', optionsOf(SAWN_GRADES), defaults.grade),
    { ...f.inches('maxDepthIn', 'Depth limit', 'None'), note: 'For joists, rafters, beams and headers.' },
    { ...f.flag('fitWall', 'Fit the wall', defaults.fitWall), note: 'No header is wider than its wall.' },
    {
      ...f.flag('simplify', 'Simple to build', defaults.simplify),
      note: simplicity ? `${SIMPLE} ${simplicityText(simplicity)}` : SIMPLE,
    },
  ]
  const { species, grade } = sizingPreferencesOf(house)
  return foldedGroup('Sizing', fields, {
    badge: `${species} ${grade}`,
    note: 'A member with no section gets the lightest size that passes, from the first product that has one.',
    cards: [productsCard(house)],
  })
}
