import type { ComponentProps, ReactElement } from 'preact/compat'
import { turnPage } from './cornerHistory'

type Props = { page: string } & Omit<ComponentProps<'a'>, 'href' | 'role'>

/** A link within the corner. Back undoes it. */
export function PageLink({ page, ...rest }: Props): ReactElement {
  const to = page ? `/parents/${page}` : '/parents'
  return (
    <a
      {...rest}
      href={`#${to}`}
      onClick={(event) => {
        event.preventDefault()
        rest.onClick?.(event)
        turnPage(to)
      }}
    />
  )
}
