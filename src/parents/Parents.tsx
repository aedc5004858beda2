import { useEffect, type ReactElement } from 'preact/compat'
import { navigate } from '../ui/route'
import { Gated } from '../ui/gate/Gate'
import { lazyPart } from '../ui/lazyPart'
import { keepCornerHistory } from './cornerHistory'

const Frame = lazyPart(async () => (await import('./CornerFrame')).CornerFrame)

const leave = () => navigate('/')

export function Parents(): ReactElement {
  // The pages load while the gate is being read.
  useEffect(() => void Frame.prepare(), [])
  useEffect(keepCornerHistory, [])
  return (
    <Gated onLeave={leave}>
      <Frame onLeave={leave} />
    </Gated>
  )
}
