import { lazy, type ComponentType } from 'react'
import { fetchPart } from './fetchPart'

/** `lazy`, for a part that its screen can do without: until it can be fetched, nothing is shown and nothing crashes. */
export function lazyExtra<Props>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return lazy(async () => ({ default: await fetchPart(load) }))
}
