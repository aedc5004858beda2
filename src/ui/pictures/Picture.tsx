import type { CSSProperties, ReactElement } from 'react'

export const pictureUrl = (name: string): string => `pictures/${name}.svg`

interface Props {
  name: string
  /** Left out where the picture only decorates, or its button has a name. */
  alt?: string
  className?: string
  style?: CSSProperties
}

export function Picture({ name, alt = '', className, style }: Props): ReactElement {
  return <img src={pictureUrl(name)} alt={alt} {...{ className, style }} draggable={false} />
}
