import { lazy, type ComponentType } from 'react'

/** `lazy`, for a part that its screen can do without: if it fails to load, nothing is shown and nothing crashes. */
export function lazyExtra<Props>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return lazy(async () => ({ default: await load().catch((): ComponentType<Props> => () => null) }))
}
