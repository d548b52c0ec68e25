/** The firm's logo, which is an attachment of the house. */
import type { House } from '@shared/house/schema'
import { InputError } from '../../project/errors'

const SIGNATURES = ['89504e470d0a1a0a', 'ffd8ff']

export const unreadableLogo = (): InputError =>
  new InputError(
    'The logo is missing, or is not a PNG or JPEG picture that can be read. Choose it again, or remove it.',
  )

export function logoOf({ sheets, attachments }: House): Buffer | undefined {
  if (sheets?.logo === undefined) return undefined
  const bytes = Buffer.from(attachments?.find(({ id }) => id === sheets.logo)?.data ?? '', 'base64')
  if (!SIGNATURES.some((start) => bytes.toString('hex', 0, 8).startsWith(start))) throw unreadableLogo()
  return bytes
}
