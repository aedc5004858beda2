import type { ComponentProps, ReactElement } from 'react'
import { navigate } from '../ui/route'

/** A link within the corner. It replaces the history entry, so that a child's swipe cannot come back here. */
export function PageLink({ page, ...rest }: { page: string } & ComponentProps<'a'>): ReactElement {
  const to = page ? `/parents/${page}` : '/parents'
  return (
    <a
      {...rest}
      href={`#${to}`}
      onClick={(event) => {
        event.preventDefault()
        rest.onClick?.(event)
        navigate(to)
      }}
    />
  )
}
