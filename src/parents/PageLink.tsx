import type { ComponentProps, ReactElement } from 'react'
import { turnPage } from './cornerHistory'

/** A link within the corner. Back undoes it. */
export function PageLink({ page, ...rest }: { page: string } & ComponentProps<'a'>): ReactElement {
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
