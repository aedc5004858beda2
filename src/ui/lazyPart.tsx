import { useEffect, useState, type ComponentType, type FunctionComponent } from 'preact/compat'
import { afterPaint } from '../timing/afterPaint'

type Load<Props> = () => Promise<ComponentType<Props>>

export interface LazyPart<Props> extends FunctionComponent<Props> {
  /** Gets its code ahead of need. A failure is left for the part itself to meet. */
  readonly prepare: () => Promise<void>
}

/** A component that is nothing until its code has arrived, and throws if that cannot be had. */
export function lazyPart<Props extends object>(load: Load<Props>): LazyPart<Props> {
  let arrived: ComponentType<Props> | undefined
  const fetch = async (): Promise<ComponentType<Props>> => (arrived = await load())

  const Part: FunctionComponent<Props> = (props) => {
    const [{ Shown, error }, setOutcome] = useState<{ Shown?: ComponentType<Props>; error?: unknown }>({
      Shown: arrived,
    })
    useEffect(() => {
      if (Shown) return
      fetch().then(
        (Shown) => setOutcome({ Shown }),
        (error: unknown) => setOutcome({ error }),
      )
    }, [Shown])
    if (error) throw error
    return Shown ? <Shown {...props} /> : null
  }
  return Object.assign(Part, { prepare: async () => void (await fetch().catch(() => undefined)) })
}

/** A part that its screen can do without: it waits until that is drawn, and stays away if it fails to load. */
export function lazyExtra<Props extends object>(load: Load<Props>): FunctionComponent<Props> {
  return lazyPart(async () => {
    await new Promise<void>(afterPaint)
    return load().catch((): ComponentType<Props> => () => null)
  })
}
