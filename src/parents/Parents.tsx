import { useEffect, type ReactElement } from 'react'
import { navigate } from '../ui/routing/route'
import { Gated } from '../ui/gate/Gate'
import { CornerFrame } from './CornerFrame'
import { keepCornerHistory } from './cornerHistory'

const leave = () => navigate('/')

export function Parents(): ReactElement {
  useEffect(keepCornerHistory, [])
  return (
    <Gated onLeave={leave}>
      <CornerFrame onLeave={leave} />
    </Gated>
  )
}
