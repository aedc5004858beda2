import { lazy, useEffect, type ReactElement } from 'react'
import { navigate } from '../ui/routing/route'
import { Gated } from '../ui/gate/Gate'
import { Later } from '../ui/routing/Later'
import { keepCornerHistory } from './cornerHistory'

const loadFrame = async () => ({ default: (await import('./CornerFrame')).CornerFrame })
const Frame = lazy(loadFrame)

const leave = () => navigate('/')

export function Parents(): ReactElement {
  // The pages load while the gate is being read. If that fails, `lazy` says so.
  useEffect(() => void loadFrame().catch(() => undefined), [])
  useEffect(keepCornerHistory, [])
  return (
    <Gated onLeave={leave}>
      <Later>
        <Frame onLeave={leave} />
      </Later>
    </Gated>
  )
}
